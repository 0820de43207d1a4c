import {
  COMMON_RULES,
  defineBase,
  dispatch,
  INSPECT,
  MAX_LENGTH,
  repr,
  type Rules,
} from '../../core/internal.js';
import type { Exhaustive, Member, Of, Result } from '../../index.js';
import { claim, declareCase, notSealed, sealCases, sealedCasesOf } from './cases.js';
import { equalPayloads, type Comparison } from './payload-equality.js';
import type { PayloadHandlers, Payloads } from './payloads.js';
import type { VariantRules } from './reflect.js';

/**
 * A closed set of cases, each with its own payload or none, as Rust's enums are. Seal it with
 * `@enumeration`. Python: rust_enum.
 *
 * @example
 * ```ts
 * @enumeration
 * class Command extends Variant<typeof Command> {
 *   static readonly Quit = Command.member();
 *   static readonly Move = Command.member((x: number, y: number) => ({ x, y }));
 * }
 * ```
 *
 * @typeParam Cases - `typeof` the subclass or, for a generic one, its payload types by name.
 */
export class Variant<Cases = Record<string, unknown>> {
  /** The name of the case. */
  declare readonly name: keyof Payloads<Cases> & string;
  /** What the value holds. `match` hands it over with the type of its case. */
  declare readonly payload: Payloads<Cases>[keyof Payloads<Cases>];

  /** @internal */
  declare static readonly _rules_: Rules;

  /** Runs for each value. Calling it with `new` throws. */
  constructor() {
    claim(new.target);
  }

  /** Declares a case without a payload, which has one value. */
  static member<E>(this: Of<E>): Member<E, undefined>;
  /** Declares a case with a payload. The field becomes a function with the parameters of `make`. */
  static member<E, A extends unknown[], P>(
    this: Of<E>,
    make: (...args: A) => P,
  ): Member<(...args: A) => E, P>;
  static member(make?: (...args: never) => unknown): unknown {
    return declareCase(this, make);
  }

  /** Calls the handler of this case with the payload, or else `_` with the whole value. */
  match<R, H extends PayloadHandlers<Payloads<Cases>, this, R>>(
    handlers: H & Exhaustive<H, keyof Payloads<Cases> & string, string>,
  ): R & Result<H> {
    return dispatch(this, handlers, this.payload) as never;
  }

  /** Whether the other is the same case with an equal payload. Payloads compare as enum values do. */
  equals(other: unknown): boolean {
    if (!(other instanceof Variant) || other.constructor !== this.constructor) return false;
    return other.name === this.name && equalPayloads(this.payload, other.payload, takeApart);
  }

  /** `<Command.Move: { x: 1, y: 2 }>`, which `console.log` shows too. */
  repr(): string {
    const payload = Object.hasOwn(this, 'payload') ? `: ${repr(this.payload, MAX_LENGTH)}` : '';
    return `<${this.constructor.name}.${this.name}${payload}>`;
  }

  /** `Command.Move`. */
  toString(): string {
    return `${this.constructor.name}.${this.name}`;
  }

  /** @internal */
  [INSPECT](): string {
    return this.repr();
  }
}

const RULES: VariantRules = {
  ...COMMON_RULES,
  onSeal: ({ cls }) => sealCases(cls),
  casesOf: sealedCasesOf,
};
defineBase(Variant, RULES);

// Sealing gives each value its own `name`. To read one before that is an error.
Object.defineProperty(Variant.prototype, 'name', {
  get() {
    return Object.hasOwn(this, 'constructor') ? undefined : notSealed(this.constructor);
  },
});

/** Takes nested variants apart in place, since calling `equals` down a long list overflows the stack. */
function takeApart(a: object, b: object, pending: Comparison[]): boolean | undefined {
  if (!(a instanceof Variant) || a.equals !== Variant.prototype.equals) return undefined;
  const other = b as Variant;
  pending.push([a.payload, other.payload]);
  return a.name === other.name;
}
