/* What the scripts in ../python report. */
import type { Boundary } from '../../index.js';

export type ReportedValue =
  | null
  | boolean
  | string
  | { int: string }
  | { float: string }
  // A decimal, a date or the like.
  | { text: string }
  | { bytes: number[] }
  | { list: ReportedValue[] }
  | { set: ReportedValue[] }
  | { dict: [ReportedValue, ReportedValue][] }
  // `enum` is an origin.
  | { enum: string; name: string }
  | { enum: string; bits: ReportedValue }
  | { noForm: string };

export interface MemberReport {
  name: string;
  doc: string | null;
  value: ReportedValue;
  valueAliases: ReportedValue[];
  attributes: [name: string, value: ReportedValue][];
}

export interface AliasReport {
  name: string;
  doc: string | null;
  aliasOf: string;
}

/** A property, `__str__` or a method without arguments, evaluated for each member. */
export interface ComputedReport {
  name: string;
  kind: 'property' | 'method' | 'class method';
  /** Whom the results are for: members' names or, in a flag, values. A class method has none. */
  keys: ReportedValue[];
  results?: ReportedValue[];
  /** Why there are no results, such as "changes between calls". */
  problem?: string;
  /** The problem is this machine's, as a missing package is. Any results came from a fallback. */
  isUnknown?: boolean;
  /** Only Django before version 5 has it, and Django is not at hand. A file that has it keeps it. */
  isOfOldDjango?: boolean;
  /** False if a flag has combinations that it was not evaluated for. */
  isComplete: boolean;
  /** Formats 1 and 2 could not have it. */
  beyondFormat2: boolean;
  /** Neither could format 3. */
  beyondFormat3: boolean;
}

/** An own `__lt__` that does not go by value. */
export type OrderReport =
  // From the least member up, and the other comparisons that disagree with that.
  | { names: string[]; differing: string[]; beyondFormat3: boolean }
  // Why this machine could not evaluate it.
  | { problem: string };

/** A member whose value, or whether it exists, depends on where the port runs. */
export interface LocalValue {
  /** As `Outer.Enum.NAME`, or the enum's own if it is about all members. */
  path: string;
  /** What it reads, such as "the environment". */
  source: string;
  /** That is a fact of Pyodide's platform, on which no application runs. */
  isOfPyodide: boolean;
}

export interface EnumReport {
  /** `module` and `path` together, after any folders that tell its service from another. */
  origin: string;
  module: string;
  /** What earlier releases had for that, if another service has an enum of its dotted name. */
  formerModule?: string;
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
  /** The attributes that a file in format 1 cannot have. */
  beyondFormat1: string[];
  statics: [name: string, value: ReportedValue][];
  computed: ComputedReport[];
  order: OrderReport | null;
  /** The name of the member that `_missing_` returns whatever it is given. */
  missing: string | null;
  /** It logs before that, so earlier releases left it out. */
  missingLogs?: boolean;
  /** The class attributes that code outside the class sets, which was not run. */
  setLater: { name: string; place: string }[];
  /** It is in a skipped folder, where only format 4 finds it. */
  beyondFormat3: boolean;
  /** A missing package for which the imported module had a fallback, on which the members depend. */
  madeWithout: string | null;
  localValues: LocalValue[];
  /** If it is Strawberry's: for each member's name, the one that GraphQL sends. */
  graphqlNames: [name: string, sent: string][];
  /** What is code and not data, such as a `method`. `source` has a function's head and place. */
  behaviour: { kind: string; name: string; source?: string }[];
}

export interface ImportFailure {
  file: string;
  cause: string;
  /** As " (file, line n)", or empty. */
  place: string;
  /** The cause is a package that is not installed. */
  isMissing: boolean;
  /** The module's source gave everything that an import would have. */
  isRecovered: boolean;
}

/** Something that only seems to be an enum, and is not ported. */
export interface Lookalike {
  origin: string;
  file: string;
  reason: string;
  /** It has constants and a base from a missing package, and nothing else points to an enum. */
  isUnlikely: boolean;
}

/** An enum that cannot be ported. Its `reason` follows "it". */
export interface Problem {
  origin: string;
  file: string;
  reason: string;
  /** It could be ported where the packages are installed. */
  isMissing: boolean;
  /** False if it only has a base with a name like `Enum`. */
  isCertain: boolean;
  /** `origin` is a whole module, whose enums are not known. */
  isModule: boolean;
}

export interface ProjectReport {
  enums: EnumReport[];
  failures: ImportFailure[];
  problems: Problem[];
  lookalikes: Lookalike[];
  /** Set if Python is older than the project's `file` allows, and any of the above went wrong. */
  oldPython: { running: string; required: string; file: string; isLikelyCause: boolean } | null;
  hasSkippedMigrations: boolean;
  /** The modules of the migrations that were read only because the request needs them. */
  migrations: string[];
  /** The patterns of --exclude that fit nothing. */
  idleExclusions: string[];
  /** For origins in the output file, what each may be now that services have come or gone. */
  successors: Record<string, string[]>;
  /** The command adds this. */
  isFromPyodide?: boolean;
}

/** The module that is being imported, or the evaluation that is running, or neither. */
export interface Progress {
  module?: string;
  done?: number;
  total?: number;
  /** Names one evaluation of a property or a method, for all members of its enum. */
  evaluation?: string;
  /** The member that the evaluation has come to. */
  subject?: string;
}
