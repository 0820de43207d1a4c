/* An enum as nested tables of texts that do not depend on layout. All comparisons go by these. */
import type { ExistingEnum } from '../../model/existing.js';
import type { Alias, Doc, Member, Method, PortedEnum } from '../../model/file.js';
import { meaningOf, type Value } from '../../model/values.js';

export type Texts = Map<string, string>;

export interface MemberOutline {
  readonly value: string;
  readonly aliases: string;
  readonly attributes: Texts;
}

export interface MethodOutline {
  readonly kind: Method['kind'];
  readonly type: string;
  readonly results: Texts;
}

export interface Outline {
  readonly name: string;
  /** What holds for the class as a whole, by what a message calls it. Some facts have no text. */
  readonly facts: Texts;
  readonly members: Map<string, MemberOutline>;
  /** By value. Undefined if the enum has no table of labels. */
  readonly labels: Texts | undefined;
  /** The type of each field. */
  readonly fields: Texts;
  readonly methods: Map<string, MethodOutline>;
}

function mapValues<T, U>(table: ReadonlyMap<string, T>, change: (item: T) => U): Map<string, U> {
  return new Map([...table].map(([key, item]) => [key, change(item)]));
}

const meaningsOf = (values: ReadonlyMap<string, Value>): Texts => mapValues(values, meaningOf);

/** A doc comment without its line breaks. */
export const wordsOf = (doc: Doc): string => doc.lines.join(' ').replace(/\s+/g, ' ').trim();

function factsOf(ported: PortedEnum | ExistingEnum): Texts {
  const { base, isWide, statics, printedName, isExported, labels } = ported;
  const facts = new Map([['base', isWide ? `${base} of bigints` : base], ...meaningsOf(statics)]);
  if (printedName !== undefined)
    facts.set('sealing', '').set('printed name', JSON.stringify(printedName));
  for (const flaw of 'flaws' in ported ? ported.flaws : []) facts.set(flaw, '');
  if (isExported) facts.set('export', '');
  if (labels) facts.set('labels', labels.name);
  return facts;
}

function outlineOfMember(member: Member | Alias): MemberOutline {
  if ('aliasOf' in member) {
    return { value: `an alias of ${member.aliasOf}`, aliases: '', attributes: new Map() };
  }
  return {
    // To an enum, `1n` is the same value as `1`.
    value: meaningOf(member.value).replace(/^(\d+)n$/, '$1'),
    aliases: [...member.valueAliases, ...member.nameAliases].map(meaningOf).join(', '),
    attributes: meaningsOf(member.attributes),
  };
}

export function outlineOf(ported: PortedEnum): Outline {
  return {
    name: ported.name,
    facts: factsOf(ported),
    members: mapValues(ported.members, outlineOfMember),
    labels: ported.labels && meaningsOf(ported.labels.texts),
    fields: mapValues(ported.fields, ({ type }) => type.words.join()),
    methods: mapValues(ported.methods, ({ kind, type, results }) => ({
      kind,
      type: type.words.join(),
      results: meaningsOf(results),
    })),
  };
}
