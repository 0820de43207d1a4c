/** What the command line says about which enums to port, and how. */
export interface Options {
  readonly only: string[] | null;
  /** It may have `*`, for all. */
  readonly byName: string[];
  readonly renames: [from: string, to: string][];
  readonly check: boolean;
  readonly partial: boolean;
  /** It is set with --native too. */
  readonly plain: boolean;
  readonly native: boolean;
  readonly labels: boolean;
  readonly pascalCase: boolean;
  /** For the headline of a file that is made from pyenum.json: the command, and where to run it. */
  readonly remake: string | undefined;
}
