/* What a file would declare differently after a run, by name. */
import type { DeclaredMember } from '../../read/class.js';
import type { Computed } from '../../read/methods.js';
import type { PortedClass, PortedFile } from '../../read/file.js';

/** What does not count as a difference. */
export interface Allowance {
  /** The members depend on a package that is missing here. */
  readonly isMakeshift: boolean;
  /** Only a walk finds the enum, so format 1 could not have it. */
  readonly isWalked: boolean;
  /** The fields of the attributes that format 1 could not have. */
  readonly fields: ReadonlySet<string>;
}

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

/** The entries of `after`, without the new ones that are excused. */
function except<T>(
  after: ReadonlyMap<string, T>,
  before: ReadonlyMap<string, unknown>,
  isExcused: (key: string) => boolean,
): Map<string, T> {
  return new Map([...after].filter(([key]) => before.has(key) || !isExcused(key)));
}

function compareClasses(before: PortedClass, after: PortedClass, allowance?: Allowance): string[] {
  const { name } = after;
  const compareMembers: Compare<DeclaredMember> = (title, old, fresh) => {
    const member = title.replace('member ', '');
    const attributes = except(
      fresh.attributes,
      old.attributes,
      (key) => !!allowance?.fields.has(key),
    );
    return [
      ...compareTexts(`value of ${member}`, old.value, fresh.value),
      ...compareTexts(`aliases of ${member}`, old.aliases, fresh.aliases),
      ...compareMaps(
        (key) => `attribute ${member}.${key}`,
        old.attributes,
        attributes,
        compareTexts,
      ),
    ];
  };
  // A member that comes or goes is reported once, not again for each getter.
  const hasSameMembers =
    [...before.members.keys()].sort().join() === [...after.members.keys()].sort().join();
  const compareResults: Compare<Computed> = (title, old, fresh) => {
    const keys = [...new Set([...old.results.keys(), ...fresh.results.keys()])];
    const shared = keys.filter(
      (key) => hasSameMembers || (old.results.has(key) && fresh.results.has(key)),
    );
    const resultIn = ({ results }: Computed, key: string): string =>
      results.get(key)?.meaning ?? '';
    return [
      ...compareTexts(title, old.kind, fresh.kind),
      ...shared.flatMap((key) =>
        compareTexts(key ? `${title} of ${key}` : title, resultIn(old, key), resultIn(fresh, key)),
      ),
    ];
  };
  const titleOf = (key: string): string => {
    const { kind } = after.computed.get(key) ?? before.computed.get(key)!;
    return `${kind === 'getter' ? 'attribute' : 'method'} ${name}.${key.replace(/^static /, '')}`;
  };
  const orderIn = (one: PortedClass, other: PortedClass): string =>
    [...one.members.keys()].filter((key) => other.members.has(key)).join(', ');

  const facts = except(after.facts, before.facts, (key) => !!allowance && key === '__empty__');
  const computed = except(after.computed, before.computed, () => !!allowance);
  return [
    ...compareMaps((key) => `${key} of ${name}`, before.facts, facts, compareTexts),
    ...compareMaps((key) => `member ${name}.${key}`, before.members, after.members, compareMembers),
    ...compareTexts(`order of ${name}`, orderIn(before, after), orderIn(after, before)),
    ...compareMaps(titleOf, before.computed, computed, compareResults),
  ];
}

/** `allowances` has one for each class of `after`. */
export function differences(
  before: PortedFile,
  after: PortedFile,
  allowances: ReadonlyMap<string, Allowance>,
): string[] {
  const allowanceOf = (name: string) => (before.format === 1 ? allowances.get(name) : undefined);
  const [old, all] = [before, after].map(
    ({ classes }) => new Map(classes.map((each) => [each.name, each])),
  );
  const fresh = except(all!, old!, (name) => !!allowanceOf(name)?.isWalked);
  const compare: Compare<PortedClass> = (_, a, b) =>
    allowances.get(b.name)?.isMakeshift ? [] : compareClasses(a, b, allowanceOf(b.name));
  return [...lostImports(before), ...compareMaps((name) => `enum ${name}`, old!, fresh, compare)];
}

/** What the file's own classes need, and it does not import. */
function lostImports({ head, importedBelow, classes }: PortedFile): string[] {
  const specifiers = head.imports.flatMap((each) => each.specifiers);
  const imported = new Set([
    ...importedBelow,
    ...specifiers.filter(({ isType }) => !isType).map(({ ours }) => ours),
  ]);
  const needed = new Set(
    classes.flatMap(({ facts }) => [facts.get('base')!.split(' ')[0]!, 'enumeration']),
  );
  return [...needed].filter((name) => !imported.has(name)).map((name) => `added import of ${name}`);
}
