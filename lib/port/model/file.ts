/*
 * What a ported file declares. ../read makes this of an existing file, ../reconcile makes it of
 * Python's report and compares the two, and ../render turns it into text.
 *
 * The "owner" is whoever keeps the file, and may write code in its marked places.
 */
import type { Type } from './types.js';
import type { Value } from './values.js';

export interface PortedFile {
  readonly format: number;
  /** It has plain objects or native enums in place of classes, and no code of the owner's. */
  readonly isPlain: boolean;
  /** The text above the first enum: the headline, the imports and whatever the owner put there. */
  readonly head: string;
  /** The origins of the enums that --partial left out, or `module.*` for a whole module's. */
  readonly missing: string[];
  /** In the order of the file. */
  readonly enums: PortedEnum[];
  /** The owner's code after the enums. Undefined if the file has no marks for it. */
  readonly functions: string | undefined;
}

export interface PortedEnum {
  /** The name that it is exported under. */
  readonly name: string;
  /** The name of its class, which differs from `name` where that would shadow something. */
  readonly local: string;
  /** Its dotted path in Python, which identifies it from run to run. Format 1 has none. */
  readonly origin: string | undefined;
  /**
   * The class that it extends, such as `StrEnum`. For a plain object it is its type: the `union` of
   * its values, or `number` or `bigint` for a flag. For a native enum it is `enum`.
   */
  readonly base: string;
  /** It is a flag whose values are bigints. */
  readonly isWide: boolean;
  readonly isExported: boolean;
  /** The name that `enumeration` gives it. Undefined if no such call seals it. */
  readonly printedName: string | undefined;
  /** That call follows the class, in place of a static block. */
  readonly sealsAfter: boolean;
  /** `boundary` and `__empty__`. */
  readonly statics: ReadonlyMap<string, Value>;
  /** By static field. */
  readonly members: ReadonlyMap<string, Member | Alias>;
  /** The attributes that the constructor takes, by field. */
  readonly fields: ReadonlyMap<string, Field>;
  /** By `keyFor`. */
  readonly methods: ReadonlyMap<string, Method>;
  /** By the static field of their member. The class's own is under ''. */
  readonly docs: ReadonlyMap<string, Doc>;
  /** The texts of its `Not ported` comments. */
  readonly notes: string[];
  /** The owner's code in the class. Undefined if the class has no marks for it. */
  readonly ownCode: string | undefined;
  readonly labels?: Labels;
}

/** What --labels adds to an enum of a plain file. */
export interface Labels {
  /** The name that the table is exported under. */
  readonly name: string;
  /** By each member's value, as the name of a property. */
  readonly texts: ReadonlyMap<string, Value>;
}

export interface Member {
  readonly value: Value;
  /** By field, in the order of the constructor's parameters. */
  readonly attributes: ReadonlyMap<string, Value>;
  /** The arguments of `addValueAlias`. */
  readonly valueAliases: Value[];
  /** The arguments of `addAlias`, for names that cannot be fields. */
  readonly nameAliases: Value[];
}

export interface Alias {
  /** The static field of its member. */
  readonly aliasOf: string;
}

export interface Field {
  readonly type: Type;
  /** Differs from the field's name where that is no name for a variable. */
  readonly parameter: string;
}

/** A getter or method that returns what Python gave. */
export interface Method {
  readonly name: string;
  /** An `order` is a `compareTo`, whose result is the members from the least up. */
  readonly kind: 'getter' | 'method' | 'static method' | 'order';
  readonly type: Type;
  /** What its `switch` tells the members apart by. A static method and an order have none. */
  readonly subject?: 'name' | 'value';
  /** By each member's name or value. Without a subject there is one result, under ''. */
  readonly results: ReadonlyMap<string, Value>;
}

export interface Doc {
  /** As they stand in the comment, escapes included. */
  readonly lines: string[];
  /** It has a checksum that fits, so it is Python's. Formats 1 and 2 have no checksums. */
  readonly isSigned: boolean;
}

/** A plain object has names, values and comments, and nothing else. */
export const PLAIN_ENUM = {
  isWide: false,
  isExported: true,
  printedName: undefined,
  sealsAfter: false,
  statics: new Map<string, Value>(),
  fields: new Map<string, Field>(),
  methods: new Map<string, Method>(),
  ownCode: undefined,
};

export function plainMember(value: Value): Member {
  return { value, attributes: new Map(), valueAliases: [], nameAliases: [] };
}

/** Keeps a static apart from what the members have under the same name. */
export const keyFor = (name: string, isStatic?: boolean): string =>
  isStatic ? `static ${name}` : name;

export const isFlag = (base: string): boolean => base.endsWith('Flag');

/** What the enums need from pyenum. */
export const importsFor = (enums: PortedEnum[]): string[] => [
  ...new Set(enums.flatMap(({ base }) => [base, 'enumeration'])),
];
