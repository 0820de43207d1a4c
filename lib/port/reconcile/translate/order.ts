/* An own `__lt__` that does not go by value, as the `compareTo` that the other comparisons follow. */
import type { ExistingEnum } from '../../model/existing.js';
import type { Method } from '../../model/file.js';
import { typeWith } from '../../model/types.js';
import type { Value } from '../../model/values.js';
import type { EnumReport } from '../../run/report.js';
import { membersOf } from './members.js';
import type { Context } from './methods.js';

const ORDERING = ['compareTo', 'lt', 'le', 'gt', 'ge'];
const COMPARISONS = ['__lt__', '__le__', '__gt__', '__ge__'];
/** The variables of `compareTo`, which would hide a class of the same name. */
const VARIABLES = ['order', 'other'];

export interface OrderPlan {
  /** The enum gets Python's order, or keeps the one that it has in the file. */
  readonly isOrdered: boolean;
  /** The Python methods that need no note of their own. */
  readonly covered: string[];
}

/** Undefined if the enum has no such `__lt__`, or its class has no room for a `compareTo`. */
export function planOrder(
  { order, base, attributes, computed }: EnumReport,
  local: string,
  predecessor: ExistingEnum | undefined,
): OrderPlan | undefined {
  if (!order || VARIABLES.includes(local)) return undefined;
  const wasOrdered = predecessor?.base === 'OrderedEnum';
  const isOwners = ORDERING.some((name) => predecessor?.ownNames.has(name));
  const isTaken = [...attributes, ...computed.map(({ name }) => name)].some((name) =>
    ORDERING.includes(name),
  );
  // A base with these methods would break code that has its own of their names.
  if (base === 'Enum' && (isTaken || (isOwners && !wasOrdered))) return undefined;
  if ('names' in order) {
    return {
      isOrdered: true,
      covered: COMPARISONS.filter((name) => !order.differing.includes(name)),
    };
  }
  const isOrdered = wasOrdered || fieldsInOrder(predecessor) !== undefined;
  return { isOrdered, covered: isOrdered ? COMPARISONS : ['__lt__'] };
}

/** `memberCalled` gives the reference to a member. */
export function translateOrder(
  report: EnumReport,
  plan: OrderPlan,
  memberCalled: (name: string) => Value,
  context: Context,
): Method | undefined {
  const order = report.order!;
  const names = 'names' in order ? order.names : keptOrder(report, order.problem, plan, context);
  for (const name of 'names' in order ? order.differing : []) {
    // One that the enum defines itself has a note already.
    if (report.behaviour.some((each) => each.name === name)) continue;
    context.notes.about(
      'method',
      name,
      ', which disagrees with __lt__ in Python, and follows it here',
    );
  }
  if (!names || context.predecessor?.ownNames.has('compareTo')) return undefined;
  const results = new Map<string, Value>([['', { kind: 'array', items: names.map(memberCalled) }]]);
  return { name: 'compareTo', kind: 'order', type: typeWith('number'), results };
}

function fieldsInOrder(predecessor: ExistingEnum | undefined): string[] | undefined {
  const order = predecessor?.methods.get('compareTo')?.results.get('');
  return order?.kind === 'spelled' ? order.references.map(([, field]) => field) : undefined;
}

/** The members' names in the file's order, for a `__lt__` that this machine cannot evaluate. */
function keptOrder(
  report: EnumReport,
  problem: string,
  { isOrdered }: OrderPlan,
  { notes, predecessor }: Context,
): string[] | undefined {
  const names = membersOf(report).map(({ name }) => name);
  const known = fieldsInOrder(predecessor)?.flatMap(
    (field) => names.find((name) => [name, `${name}_`].includes(field)) ?? [],
  );
  const lacking = known ? names.filter((name) => !known.includes(name)) : [];
  const gap = lacking.length > 0 ? `, in which ${lacking.join(', ')} would come first` : '';
  notes.notEvaluated(
    'method',
    '__lt__',
    problem,
    isOrdered ? `the file keeps its order${gap}` : undefined,
  );
  return known;
}
