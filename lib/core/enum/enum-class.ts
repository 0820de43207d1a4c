/* Types for code that works on any enum. */
import type { AnyMember } from './enum.js';

/** Any enum class whose members are `E`: the parameter type for code that works on every enum. */
export interface EnumClass<E extends AnyMember = AnyMember> extends Statics<NoInfer<E>> {
  new (...args: never): E;
}

/** The statics are generic, so inferring `E` from them would only widen it. */
export interface Statics<E extends AnyMember> {
  readonly name: string;
  members(): readonly E[];
  entries(): [name: string, member: E][];
  names(): string[];
  values(): unknown[];
  fromValue(value: unknown): E;
  tryFromValue(value: unknown): E | undefined;
  fromName(name: string): E;
  tryFromName(name: string): E | undefined;
  fromJSON(json: unknown): E;
  has(value: unknown): boolean;
  hasName(name: string): boolean;
}

/**
 * A member of the same enum. Methods take this besides `this`, which inside the class would refuse
 * `this.has(Perm.R)`. A created enum's `Self` is `unknown`, and there `this` is enough.
 */
export type Sibling<Self> = 0 extends 1 & Self
  ? AnyMember
  : Self extends { prototype: infer E }
    ? E
    : never;
