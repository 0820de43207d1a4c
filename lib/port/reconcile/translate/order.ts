/* An own `__lt__` that does not go by value, as the `compareTo` that the other comparisons follow. */
import type { PortedClass } from '../../read/file.js';
import type { EnumReport } from '../../run/report.js';
import { filled } from '../../render/methods.js';
import type { Notes } from './notes.js';

const ORDERING = ['compareTo', 'lt', 'le', 'gt', 'ge'];
const COMPARISONS = ['__lt__', '__le__', '__gt__', '__ge__'];
/** Those of `compareTo`, which would hide a class of the same name. */
const VARIABLES = ['order', 'other'];
const RAW_TYPES: Record<string, string> = { IntEnum: ' | number | bigint', StrEnum: ' | string' };

export interface Order {
  readonly base: EnumReport['base'];
  /** The Python methods that need no other note. */
  readonly covered: string[];
  /** `reference` gives the source for a member's name. */
  write(reference: (name: string) => string, notes: Notes): string[];
}

function writeCompareTo(local: string, base: string, references: string[]): string[] {
  const oneLine = `  const order: ${local}[] = [${references.join(', ')}];`;
  const items = filled(references.map((each) => `${each},`)).map((line) => `    ${line}`);
  return [
    `override compareTo(other: ${local}${RAW_TYPES[base] ?? ''}): number {`,
    ...(oneLine.length <= 98 ? [oneLine] : [`  const order: ${local}[] = [`, ...items, '  ];']),
    `  if (!(other instanceof ${local})) return super.compareTo(other);`,
    '  if (this === other) return 0;',
    '  return order.indexOf(this) < order.indexOf(other) ? -1 : 1;',
    '}',
  ];
}

export function planOrder(report: EnumReport, local: string, old: PortedClass | undefined): Order {
  const { order } = report;
  const none: Order = { base: report.base, covered: [], write: () => [] };
  const wasOrdered = old?.facts.get('base') === 'OrderedEnum';
  const isOwners = ORDERING.some((name) => old?.ownNames.has(name));
  const isTaken = [...report.attributes, ...report.computed.map(({ name }) => name)].some((name) =>
    ORDERING.includes(name),
  );
  if (!order || VARIABLES.includes(local)) return none;
  // A base with these methods would break code that has its own of their names.
  if (report.base === 'Enum' && (isTaken || (isOwners && !wasOrdered))) return none;
  const base = report.base === 'Enum' ? 'OrderedEnum' : report.base;
  const hasOwn = old?.ownNames.has('compareTo');

  if ('names' in order) {
    return {
      base,
      covered: COMPARISONS.filter((name) => !order.differing.includes(name)),
      write(reference, notes) {
        const inherited = order.differing.filter(
          (name) => !report.behaviour.some((each) => each.name === name),
        );
        for (const name of inherited)
          notes.about(
            'method',
            name,
            ', which disagrees with __lt__ in Python, and follows it here',
          );
        return hasOwn ? [] : writeCompareTo(local, base, order.names.map(reference));
      },
    };
  }

  const fields = old?.computed
    .get('compareTo')
    ?.results.get('')
    ?.references.map(([, field]) => field);
  const isKept = wasOrdered || fields !== undefined;
  return {
    base: isKept ? base : report.base,
    covered: isKept ? COMPARISONS : ['__lt__'],
    write(reference, notes) {
      const names = report.members.filter((each) => !('aliasOf' in each)).map(({ name }) => name);
      const known = fields?.flatMap(
        (field) => names.find((name) => [name, `${name}_`].includes(field)) ?? [],
      );
      const lacking = known ? names.filter((name) => !known.includes(name)) : [];
      const gap = lacking.length > 0 ? `, in which ${lacking.join(', ')} would come first` : '';
      notes.unknown(
        'method',
        '__lt__',
        order.problem,
        isKept ? `the file keeps its order${gap}` : undefined,
      );
      return known && !hasOwn ? writeCompareTo(local, base, known.map(reference)) : [];
    },
  };
}
