/* Types for some of an enum's members. */
import type { EnumClass, Fields, MemberFields, NameFor, NameOf, Values } from '../../index.js';
import type { PartOf } from './narrowed.js';

/** The values of the members that are named `Names`. */
export type ValuesNamed<C, Names> = {
  [K in Fields<C>]: NameFor<C, K> extends Names ? Values<C>[K] : never;
}[Fields<C>];

/**
 * A member that is one of those named: `Only<typeof Status, 'NEW' | 'PAID'>`. Python:
 * `Literal[Status.NEW, Status.PAID]`.
 */
export type Only<C extends EnumClass, Names extends NameOf<C>> = PartOf<InstanceType<C>> &
  InstanceType<C> & {
    readonly name: Names;
    readonly value: ValuesNamed<C, Names>;
  };

/**
 * The fields of `C`, each typed as its own member. An alias keeps the type that it had. `Pick` keeps
 * each field's declaration, for editors.
 */
export type Exact<C extends EnumClass> = {
  readonly [K in keyof Pick<C, MemberFields<C>>]: K extends Fields<C>
    ? Only<C, NameFor<C, K> & NameOf<C>>
    : C[K];
};
