/*
 * A schema that looks like one of Zod's own to every tool, and parses in our way. It relies on these
 * private behaviours of Zod, which `spec/compat/zod-tools.spec.ts` tries on the oldest and the newest:
 *
 * - A class's `init` gives an object its traits. After the steps in `_zod.deferred`, the schema runs
 *   whatever `_zod.parse` holds. A clone is made by `_zod.constr`.
 * - `_zod.toJSONSchema` replaces what `z.toJSONSchema` would write, with any registry and from any
 *   copy of Zod. `_zod.processJSONSchema`, which Zod 4.1 lacks, also learns the dialect.
 * - `z.compile` writes a schema's code from its type, but leaves one with `coerce` to run itself.
 * - A check whose `when` says no does not run, and tools still read it.
 * - An issue with an `inst` and no `message` gets its words from that schema's `error`, then from the
 *   error maps, then from the locale.
 */
import * as z from 'zod';
import type { Shape } from './shape.js';

/** The value that is being parsed and its issues so far, which Zod calls a payload. */
export type ParseState = z.core.ParsePayload;
/** What one call of `parse` or `encode` hands to every schema that it runs. */
export type Context = z.core.ParseContextInternal;
export type ErrorOption = string | z.core.$ZodErrorMap | undefined;

/** How an imitation differs from its model, the Zod schema that it looks like. */
export interface Overrides {
  readonly parse: (state: ParseState, context: Context) => ParseState | Promise<ParseState>;
  readonly error?: ErrorOption;
  /** For `z.toJSONSchema`. Without it, Zod describes the model. */
  readonly jsonSchema?: () => Shape;
  /** Used instead of `jsonSchema` from Zod 4.2 on, which tells us the dialect that was asked for. */
  readonly inDialect?: (target: string) => Shape;
  /** What `meta()` gives the tools that call it. `z.toJSONSchema` does not see it. */
  readonly metadata: () => Shape | undefined;
}

type Def = z.core.$ZodTypeDef;

const imitations = new WeakSet<object>();

function describeBy({ _zod: internals }: z.ZodType, { jsonSchema, inDialect }: Overrides): void {
  if (inDialect && internals.processJSONSchema) {
    internals.processJSONSchema = ({ target }, json) => Object.assign(json, inDialect(target));
  } else if (jsonSchema) internals.toJSONSchema = jsonSchema;
}

/** `z.core.$constructor` would do, but to name `z.core` makes esbuild keep all of it. */
function classOf(
  base: z.core.$constructor<z.ZodType>,
  overrides: Overrides,
): (def: Def) => z.ZodType {
  const { parse, metadata } = overrides;
  return function Imitation(def) {
    const self: z.ZodType = Object.create(base.prototype);
    base.init(self, def);
    imitations.add(self);
    Object.assign(self._zod, { constr: Imitation });
    self._zod.parse = parse;
    describeBy(self, overrides);
    for (const finish of self._zod.deferred ?? []) finish();
    const meta = self.meta.bind(self);
    const value = (added?: z.GlobalMeta): unknown =>
      added ? meta(added) : { ...metadata(), ...meta() };
    return Object.defineProperty(self, 'meta', { value });
  };
}

/**
 * A schema that every tool takes for its model, and that behaves as `overrides` says. The model is asked
 * again for its values, since an enum can gain an alias and an open one a member.
 */
export function imitate(model: () => z.ZodType, overrides: Overrides): z.ZodType {
  const { def, constr } = model()._zod;
  const { error } = overrides;
  const message = typeof error === 'string' ? (): string => error : error;
  const own = { ...def, error: message, coerce: true };
  for (const check of def.checks ?? []) check._zod.def.when = () => false;
  const schema = classOf(constr as never, overrides)(own as Def);
  for (const key of overrides.jsonSchema ? ['entries', 'options'] : []) {
    const first: unknown = Reflect.get(def, key);
    const get = (): unknown => Reflect.get(model()._zod.def, key) ?? first;
    if (first) Object.defineProperty(own, key, { get });
  }
  return schema;
}

export function isImitation(schema: object): boolean {
  return imitations.has(schema);
}
