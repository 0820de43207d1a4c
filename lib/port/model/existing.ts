/* What is known of a file that was read, beyond what it declares: its owner's work, and damage. */
import type { Doc, PortedEnum, PortedFile } from './file.js';

export interface ExistingFile extends PortedFile {
  readonly enums: ExistingEnum[];
  /** Undefined for a plain file, whose head is its headline and the comments above that. */
  readonly headParts: HeadParts | undefined;
  /** The lines that the command did not write, and that no marked place holds. */
  readonly strayLines: number[];
}

export interface ExistingEnum extends PortedEnum {
  readonly line: number;
  readonly docs: ReadonlyMap<string, ExistingDoc>;
  /** What a merge or an edit has broken, such as "second NEW" for a member that stands twice. */
  readonly flaws: string[];
  /** The methods and fields in the owner's code, by `keyFor`. */
  readonly ownNames: ReadonlySet<string>;
  /** Some of that code runs as the class is defined. */
  readonly hasOwnStatics: boolean;
}

export interface ExistingDoc extends Doc {
  readonly line: number;
}

/** The parts of the head that a run may rewrite, and what decides how. */
export interface HeadParts {
  readonly headline: Span;
  readonly imports: PyenumImport[];
  readonly hasMarks: boolean;
  /** The mark that starts the owner's functions, if a sorter took it along with an import. */
  readonly hoistedMark: Span | undefined;
  /** The identifiers in the owner's code, whose imports must stay. */
  readonly ownWords: ReadonlySet<string>;
  /** The names from pyenum that the owner imports below the enums. */
  readonly importedBelow: ReadonlySet<string>;
}

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** An import of names from pyenum. */
export interface PyenumImport extends Span {
  readonly isType: boolean;
  readonly specifiers: Specifier[];
  /** The comments between its braces. */
  readonly comments: string[];
}

export interface Specifier {
  readonly source: string;
  /** Set if it is a name that the command imports. */
  readonly ours: string | undefined;
  readonly isType: boolean;
}
