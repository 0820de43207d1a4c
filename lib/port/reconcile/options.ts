/** What the command line says about which enums to port, and how. */
export interface Options {
  readonly only: string[] | null;
  readonly renames: [from: string, to: string][];
  readonly check: boolean;
  readonly partial: boolean;
  readonly plain: boolean;
}
