/* What could not be ported of one class. */
import { keyFor } from '../../model/file.js';
import type { EnumReport } from '../../run/report.js';

/** What an owner would call these when porting them by hand. */
const COUNTERPARTS: Record<string, string[]> = {
  _missing_: ['missing'],
  __str__: ['toString'],
  __eq__: ['equals'],
  __lt__: ['lt', 'compareTo'],
  __le__: ['le', 'compareTo'],
  __gt__: ['gt', 'compareTo'],
  __ge__: ['ge', 'compareTo'],
};

export class Notes {
  /** The notes for the comments in the file, which is to be the same on every machine. */
  readonly written: string[] = [];
  /** The notes for standard error, each as it follows the enum's name. */
  readonly told: string[] = [];
  readonly #ownNames: ReadonlySet<string>;
  readonly #earlier: string[];
  readonly #behaviour: EnumReport['behaviour'];

  /** `ownNames` are those of the owner's code, and `earlier` the notes that the file has. */
  constructor(ownNames: ReadonlySet<string>, earlier: string[], { behaviour }: EnumReport) {
    this.#ownNames = ownNames;
    this.#earlier = earlier;
    this.#behaviour = behaviour;
  }

  /** The file does not get the `source`, whose line would change with every edit above it. */
  add(text: string, source?: string): void {
    this.written.push(text);
    this.told.push(`not ported: ${text}${source ? `; see ${source}` : ''}`);
  }

  /** Adds a note on a method, property or the like, unless the owner has ported that by hand. */
  about(kind: string, name: string, rest = ''): void {
    const source = this.#behaviour.find((each) => each.name === name)?.source;
    if (!this.#isPortedByHand(name)) this.add(`${kind} ${name}${rest}`, source);
  }

  /** Only a run that reads the source knows of such an attribute, so the file gets no note. */
  setLater(name: string, place: string): void {
    if (!this.#isPortedByHand(name))
      this.told.push(`not ported: class attribute ${name}, which is set in ${place}`);
  }

  /**
   * This machine could not evaluate it, so the file's notes on it stay. `outcome` says what the file
   * has for it, if anything.
   */
  notEvaluated(kind: string, name: string, problem: string, outcome: string | undefined): void {
    if (this.#isPortedByHand(name)) return;
    const title = `${kind} ${name}`;
    const earlier = this.#earlier.filter((text) =>
      `${text},`.replace(' for ', ',').startsWith(`${title},`),
    );
    const isFirst = earlier.length === 0 && outcome === undefined;
    this.written.push(...(isFirst ? [`${title}, which ${problem}`] : earlier));
    const text = `${title}, which ${problem}`;
    this.told.push(
      outcome === undefined ? `not ported: ${text}` : `not evaluated: ${text}; ${outcome}`,
    );
  }

  #isPortedByHand(name: string): boolean {
    const camelCase = name.replace(/(?<=[^_])_(\p{L})/gu, (_, letter: string) =>
      letter.toUpperCase(),
    );
    const names = [
      name,
      camelCase,
      ...(Object.hasOwn(COUNTERPARTS, name) ? COUNTERPARTS[name]! : []),
    ];
    return names.some((each) => this.#ownNames.has(each) || this.#ownNames.has(keyFor(each, true)));
  }
}
