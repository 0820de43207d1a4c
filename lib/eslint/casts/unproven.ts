/* Compares the type that the code gives a value with the type that the value had. */
import ts from 'typescript';
import { demandsOf, holdingsOf, typesUnder } from '../code/holdings.js';
import { asMember, isAny, isPlainValue, isVariant, presentTypesOf } from '../code/members.js';
import { originsOf } from '../code/origins.js';
import { GLOBALS } from '../code/packages.js';
import { textOfName, unwrap, wrapped } from '../code/syntax.js';
import { assignedThrough, holderOf, usesOf, wholeOf } from '../code/variables.js';

/** A place where the new type has a member, and the old one does not. */
export interface Unproven {
  readonly path: readonly string[];
  /** Whether the old type has a string or a number there. Otherwise it has `any` or `unknown`. */
  readonly isValue: boolean;
}

const BUILT_INS =
  /^(\w+Constructor|ObjectConstructor\.(create|fromEntries)|Array\.fill|JSON\.parse)$/;

function compareAt(
  checker: ts.TypeChecker,
  source: ts.Type,
  path: readonly string[],
): Unproven | undefined {
  const isOpen = (type: ts.Type): boolean =>
    isAny(checker, type) || (type.flags & ts.TypeFlags.Unknown) !== 0;
  let types = presentTypesOf(checker, checker.getAwaitedType(source) ?? source);
  for (const key of path) {
    if (!types.some(isOpen)) types = typesUnder(checker, types, key);
  }
  if (types.some((type) => asMember(type) || isVariant(type))) return undefined;
  if (types.some(isOpen)) return { path, isValue: false };
  return types.some(isPlainValue) ? { path, isValue: true } : undefined;
}

/** Where `node`, without its casts, is not known to have a member that the type `claimed` has. */
export function unprovenIn(
  checker: ts.TypeChecker,
  node: ts.Expression,
  claimed: ts.Type,
): Unproven[] {
  const demands = demandsOf(checker, claimed);
  if (demands.length === 0) return [];
  const source = unwrap(node);
  const type = checker.getTypeAtLocation(source);
  // The type of `{ ...row, status }` is `any` if the row's is, but its `status` is not the row's.
  const written =
    ts.isObjectLiteralExpression(source) && isAny(checker, type)
      ? source.properties.map(({ name }) => textOfName(name))
      : [];
  const found = demands
    .filter(({ path }) => path.length === 0 || !written.includes(path[0]))
    .flatMap(({ path }) => compareAt(checker, type, path) ?? []);
  if (found.length === 0 || isConvertedInPlace(checker, node)) return [];
  return mayHoldMembers(checker, source) ? found.filter(({ isValue }) => isValue) : found;
}

/** For `rows.map((row: Order) => …)`, where the rows are `any`. */
export function unprovenOfParameter(
  checker: ts.TypeChecker,
  { type, parent: callback, pos }: ts.ParameterDeclaration,
): Unproven | undefined {
  if (!type || !(ts.isArrowFunction(callback) || ts.isFunctionExpression(callback)))
    return undefined;
  const [demand] = demandsOf(checker, checker.getTypeFromTypeNode(type));
  if (!demand) return undefined;
  const [expected] =
    checker.getContextualType(callback)?.getNonNullableType().getCallSignatures() ?? [];
  const given = expected?.parameters[callback.parameters.findIndex((each) => each.pos === pos)];
  const isUnchecked = given && isAny(checker, checker.getTypeOfSymbol(given));
  return isUnchecked ? { path: demand.path, isValue: false } : undefined;
}

/** As by `data.status = Status.fromJSON(data.status)`, before or after the data gets its type. */
function isConvertedInPlace(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const { parent } = wrapped(node);
  const holders = [holderOf(checker, node), ts.isVariableDeclaration(parent) ? parent : undefined];
  return holders
    .flatMap((holder) => (holder ? usesOf(checker, holder).flat() : []))
    .flatMap((use) => assignedThrough(use) ?? [])
    .some((value) => holdingsOf(checker, checker.getTypeAtLocation(value)).length > 0);
}

/** The calls that give the expression's value, directly or through a variable. */
function makersOf(checker: ts.TypeChecker, node: ts.Expression): ts.Expression[] {
  const initializer = holderOf(checker, node)?.initializer;
  return [node, ...(initializer ? [initializer] : [])].map(wholeOf);
}

/** What the codec decodes, or a base's `missing` finds, is typed `unknown` and may be a member. */
export function isDecoded(checker: ts.TypeChecker, node: ts.Expression): boolean {
  return makersOf(checker, node)
    .filter(ts.isCallExpression)
    .flatMap((call) => originsOf(checker, call))
    .some(
      ({ package: name, names }) => name === 'pyenum' && /^(decode|missing)$/.test(names[0] ?? ''),
    );
}

/**
 * Whether an untyped value is known to come from the program itself. The `any` of a built-in, such
 * as `new Map()` or `Object.create(null)`, does. Parsed JSON has a check of its own.
 */
export function mayHoldMembers(checker: ts.TypeChecker, node: ts.Expression): boolean {
  const isBuiltIn = makersOf(checker, node)
    .filter(ts.isCallOrNewExpression)
    .flatMap((call) => originsOf(checker, call))
    .some((origin) => origin.package === GLOBALS && BUILT_INS.test(origin.names.at(-1) ?? ''));
  return isBuiltIn || isDecoded(checker, node);
}
