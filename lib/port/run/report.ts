/* What the scripts in python/ report. */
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

export interface EnumReport {
  /** The name that the Python module gives it. */
  name: string;
  /** Its `__name__`, which the functional API lets differ. */
  shownAs: string;
  base: 'Enum' | 'IntEnum' | 'StrEnum' | 'OrderedEnum' | 'Flag' | 'IntFlag';
  /** Null before Python 3.11, and for an enum that is no flag. */
  boundary: Boundary | null;
  doc: string | null;
  members: (MemberReport | AliasReport)[];
  /** Such as "method describe". */
  behaviour: string[];
}
