// Exports without annotations: whatever the library's signatures infer must have a name to emit.
import { Enum, Flag, IntEnum, enumeration, unique, verify } from 'pyenum';
import type { AnyMember, EnumClass } from 'pyenum';
import * as extras from 'pyenum/extras';
import { HydrationError, enumColumn, enumField } from 'pyenum/model';

@enumeration
export class Step extends IntEnum<typeof Step> {
  static readonly ONE = Step.auto();
  static readonly TWO = Step.auto();

  next() {
    return this.match({ ONE: () => Step.TWO, TWO: () => Step.ONE });
  }
}

export class Shape<T> extends extras.Variant<{ Dot: T }> {
  size() {
    return this.match({ Dot: (payload) => payload });
  }
}

export const { member, auto, alias, create, fromValue, names, values } = Step;
export const { match, lt } = Step.ONE;
export const { or, not } = Flag.create('Loose', 'A', { boundary: 'eject' }).A;
export const { boundary } = Flag;
export const sealers = [unique, verify('unique'), enumeration({ name: 'X' })];
export const { ...everyExtra } = { ...extras };
export const bound = [
  extras.formatTable<Step>,
  extras.stateMachine<typeof Step>,
  extras.min<Step>,
] as const;
export const variantMatch = new Shape<number>().match;
export const converter = extras.schema(Step)['~standard'].jsonSchema.input;
export const issues = (error: HydrationError) => error.issues;
export const marker = enumField(Step);

export function generic<C extends EnumClass, E extends AnyMember>(cls: C, of: EnumClass<E>) {
  return [
    extras.toObject(cls),
    extras.exact(cls),
    extras.schema(of, { coerce: true })['~standard'].types,
    enumColumn(of),
  ] as const;
}

export function created<const S extends string>(source: S) {
  return Enum.create('Made', source);
}
