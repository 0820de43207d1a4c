/* What the scripts in ../python report. */
import type { Boundary } from '../../index.js';

export type Value =
  | null
  | boolean
  | string
  | { int: string }
  | { float: string }
  | { bytes: number[] }
  | { list: Value[] }
  | { set: Value[] }
  | { dict: [Value, Value][] }
  // `enum` is an origin.
  | { enum: string; name: string }
  | { enum: string; bits: Value }
  | { noForm: string };

export interface MemberReport {
  name: string;
  doc: string | null;
  value: Value;
  valueAliases: Value[];
  attributes: [name: string, value: Value][];
}

export interface AliasReport {
  name: string;
  doc: string | null;
  aliasOf: string;
}

/** A property, or `__str__`, evaluated for each member. */
export interface ComputedReport {
  name: string;
  /** Whom the results are for: members' names or, in a flag, values. */
  keys: Value[];
  results?: Value[];
  /** Why there are no results, such as "changes between calls". */
  problem?: string;
  /** False if a flag has combinations that it was not evaluated for. */
  isComplete: boolean;
}

export interface EnumReport {
  /** `module` and `path` together, which identifies it from run to run. */
  origin: string;
  module: string;
  /** Its name in the module, after those of the classes around it. */
  path: string;
  /** Its name in a module that a target names. Null if only a walk found it. */
  namedAs: string | null;
  /** Its `__name__`, which the functional API lets differ. */
  shownAs: string;
  base: 'Enum' | 'IntEnum' | 'StrEnum' | 'OrderedEnum' | 'Flag' | 'IntFlag';
  /** Null before Python 3.11, and for an enum that is no flag. */
  boundary: Boundary | null;
  doc: string | null;
  members: (MemberReport | AliasReport)[];
  /** The names of the members' attributes. */
  attributes: string[];
  /** Those of them that a file in format 1 cannot have. */
  beyondFormat1: string[];
  statics: [name: string, value: Value][];
  computed: ComputedReport[];
  /** What is code and not data, such as a `method`. */
  behaviour: { kind: string; name: string }[];
}

export interface ImportFailure {
  module: string;
  cause: string;
  /** It appears to define an enum. */
  isRequired: boolean;
  /** A target names it. */
  isNamed: boolean;
}

export interface ProjectReport {
  enums: EnumReport[];
  failures: ImportFailure[];
}

/** The module that is being imported. Empty before the first and after the last. */
export interface Progress {
  module?: string;
  done?: number;
  total?: number;
  isRequired?: boolean;
}
