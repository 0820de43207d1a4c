/* What a file would declare differently after a run, by name. */
import { endsIn } from '../../model/dotted.js';
import type { ExistingFile } from '../../model/existing.js';
import { importsFor } from '../../model/file.js';
import { nameOfMissing, type Translation } from '../translate/file.js';
import { asOfFormat1 } from './older-formats.js';
import { outlineOf, type MemberOutline, type MethodOutline, type Outline } from './outline.js';

type Compare<T> = (title: string, before: T, after: T) => string[];

const short = (text: string): string =>
  text.length > 80 ? `${text.slice(0, 77)}...` : text || 'none';

const compareTexts: Compare<string> = (title, before, after) =>
  before === after ? [] : [`changed ${title}: ${short(before)} -> ${short(after)}`];

function compareMaps<T>(
  titleOf: (key: string) => string,
  before: ReadonlyMap<string, T>,
  after: ReadonlyMap<string, T>,
  compare: Compare<T>,
): string[] {
  return [...new Set([...before.keys(), ...after.keys()])].flatMap((key) => {
    if (!after.has(key)) return `removed ${titleOf(key)}`;
    if (!before.has(key)) return `added ${titleOf(key)}`;
    return compare(titleOf(key), before.get(key)!, after.get(key)!);
  });
}

const compareMembers: Compare<MemberOutline> = (title, before, after) => {
  const member = title.replace('member ', '');
  return [
    ...compareTexts(`value of ${member}`, before.value, after.value),
    ...compareTexts(`aliases of ${member}`, before.aliases, after.aliases),
    ...compareMaps(
      (key) => `attribute ${member}.${key}`,
      before.attributes,
      after.attributes,
      compareTexts,
    ),
  ];
};

const compareEnums: Compare<Outline> = (_, before, after) => {
  const { name } = after;
  // A member that comes or goes is reported once, not again for each getter.
  const hasSameMembers =
    [...before.members.keys()].sort().join() === [...after.members.keys()].sort().join();
  const compareMethods: Compare<MethodOutline> = (title, old, fresh) => [
    ...compareTexts(title, old.kind, fresh.kind),
    ...[...new Set([...old.results.keys(), ...fresh.results.keys()])]
      .filter((key) => hasSameMembers || (old.results.has(key) && fresh.results.has(key)))
      .flatMap((key) =>
        compareTexts(
          key ? `${title} of ${key}` : title,
          old.results.get(key) ?? '',
          fresh.results.get(key) ?? '',
        ),
      ),
  ];
  const titleOfMethod = (key: string): string => {
    const { kind } = after.methods.get(key) ?? before.methods.get(key)!;
    return `${kind === 'getter' ? 'attribute' : 'method'} ${name}.${key.replace(/^static /, '')}`;
  };
  const orderIn = (one: Outline, other: Outline): string =>
    [...one.members.keys()].filter((key) => other.members.has(key)).join(', ');
  return [
    ...compareMaps((key) => `${key} of ${name}`, before.facts, after.facts, compareTexts),
    ...compareMaps((key) => `member ${name}.${key}`, before.members, after.members, compareMembers),
    ...compareTexts(`order of ${name}`, orderIn(before, after), orderIn(after, before)),
    ...(before.labels && after.labels
      ? compareMaps((key) => `label of ${name}(${key})`, before.labels, after.labels, compareTexts)
      : []),
    ...compareMaps(titleOfMethod, before.methods, after.methods, compareMethods),
  ];
};

/** What the file's own classes need, and it does not import. */
function lostImports({ headParts, enums }: ExistingFile): string[] {
  if (!headParts) return [];
  const specifiers = headParts.imports.flatMap((each) => each.specifiers);
  const imported = new Set([
    ...headParts.importedBelow,
    ...specifiers.filter(({ isType }) => !isType).map(({ ours }) => ours),
  ]);
  return importsFor(enums)
    .filter((name) => !imported.has(name))
    .map((name) => `added import of ${name}`);
}

/**
 * An enum that cannot be ported is new if the file neither has it nor names it as missing. That name
 * may lack the folders that now tell its service from another.
 */
function newlyMissing({ format, missing }: ExistingFile, { problems }: Translation): string[] {
  if (format < 4) return [];
  return problems.missing
    .filter(({ isCertain }) => isCertain)
    .map(nameOfMissing)
    .filter((name) => !missing.some((old) => endsIn(name, old)))
    .map((name) => `added enum ${name}, which cannot be ported`);
}

export function differences(existing: ExistingFile, fresh: Translation): string[] {
  const compared = existing.enums.filter((old) => !fresh.problems.kept.has(old));
  const before = new Map(compared.map((each) => [each.name, outlineOf(each)]));
  const after = new Map<string, Outline>();
  for (const each of fresh.enums) {
    const old = before.get(each.name);
    const next = existing.format === 1 ? asOfFormat1(each, old) : outlineOf(each.ported);
    // Members that come of a fallback for a missing package say nothing about the file's.
    if (next) after.set(each.name, old && each.report.madeWithout ? old : next);
  }
  return [
    ...lostImports(existing),
    // Only a plain file loses such lines. In a file of classes they stop the run.
    ...(existing.isPlain
      ? existing.strayLines.map((line) => `removed the statement in line ${line}`)
      : []),
    ...compareMaps((name) => `enum ${name}`, before, after, compareEnums),
    ...newlyMissing(existing, fresh),
  ];
}
