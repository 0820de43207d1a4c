/* Type arguments that are casts in disguise, such as that of `pool.query<Order>(sql)`. */
import ts from 'typescript';
import { demandsOf, holdingsOf, type Holding } from '../code/holdings.js';
import { isUntyped, presentTypesOf } from '../code/members.js';
import { originOf, originsOf, symbolOf } from '../code/origins.js';
import { GLOBALS } from '../code/packages.js';
import { callOn, findAll, methodOf, textOfName } from '../code/syntax.js';
import { isTargeted, parseTarget } from '../libraries/targets.js';

type Call = ts.CallExpression | ts.TaggedTemplateExpression;

/** These hand back only what the program has put in, as `inject<Prefs>(key)` does. */
const IN_MEMORY = [
  'pyenum',
  'react',
  'preact',
  'vue',
  '@vue/*',
  '@angular/core',
  '@nestjs/core',
  'jest',
  'jest-*',
  'vitest',
  'vitest-*',
  `${GLOBALS}#ArrayConstructor*`,
  `${GLOBALS}#PromiseConstructor*`,
].map(parseTarget);

/** Properties that hold data from outside, whose type is a type argument: `MessageEvent<Order>`. */
const INBOXES = [
  `${GLOBALS}#MessageEvent.data`,
  ...['body', 'query', 'params'].flatMap((name) => [
    `express-serve-static-core#Request.${name}`,
    `fastify#FastifyRequest.${name}`,
  ]),
].map(parseTarget);

/** The first member in what this reads, if it is a read such as `event.data` or `request.body`. */
export function claimedOfInbox(
  checker: ts.TypeChecker,
  node: ts.PropertyAccessExpression,
): Holding | undefined {
  const [demand] = demandsOf(checker, checker.getTypeAtLocation(node));
  const origins = (demand && symbolOf(checker, node)?.declarations?.map(originOf)) ?? [];
  return INBOXES.some((inbox) => isTargeted(inbox, origins)) ? demand : undefined;
}

/** The first member in the call's result that rests on a type argument and on nothing else. */
export function claimedOfResult(checker: ts.TypeChecker, call: Call): Holding | undefined {
  if (!unfoundedIn(checker, call).some((type) => demandsOf(checker, type).length > 0)) {
    return undefined;
  }
  const origins = originsOf(checker, call);
  if (IN_MEMORY.some((target) => isTargeted(target, origins))) return undefined;
  const result = checker.getTypeAtLocation(call);
  if (!result.getProperty('then') && isContainer(checker, result)) return undefined;
  return deliveredBy(checker, call);
}

/** The type arguments, written or inferred, for which no argument could supply a value. */
function unfoundedIn(checker: ts.TypeChecker, call: Call): ts.Type[] {
  const signature = checker.getResolvedSignature(call);
  const declaration = signature?.declaration as ts.SignatureDeclaration | undefined;
  if (!signature || !declaration?.typeParameters) return [];
  const given = ts.isCallExpression(call)
    ? declaration.parameters.slice(0, call.arguments.length + (hasThis(declaration) ? 1 : 0))
    : declaration.parameters;
  const founded = namesIn(given);
  // With `S extends Schema<T>`, an argument for `S` supplies `T` too.
  for (const { name, constraint } of declaration.typeParameters) {
    if (constraint && founded.includes(name.text)) founded.push(...namesIn([constraint]));
  }

  return declaration.typeParameters.flatMap(({ name, default: fallback }, i) => {
    if (founded.includes(name.text)) return [];
    const written = call.typeArguments?.[i];
    if (written) return checker.getTypeFromTypeNode(written);
    // A default of the library's own is no claim of the user's.
    if (fallback && !isUntyped(checker.getTypeFromTypeNode(fallback))) return [];
    // As for `const order: Order = await api(path)`. Older compilers do not tell.
    return checker.getTypeArgumentsForResolvedSignature?.(signature)?.[i] ?? [];
  });
}

function hasThis({ parameters }: ts.SignatureDeclaration): boolean {
  return textOfName(parameters[0]?.name) === 'this';
}

function namesIn(nodes: readonly ts.Node[]): (string | undefined)[] {
  return nodes
    .flatMap((node) => findAll(node, ts.isTypeReferenceNode))
    .map(({ typeName }) => textOfName(typeName));
}

/** Whether members can be put into a value of this type, as into a store or a queue. */
function isContainer(checker: ts.TypeChecker, type: ts.Type): boolean {
  const takesMembers = (part: ts.Type): boolean =>
    part
      .getNonNullableType()
      .getCallSignatures()
      .flatMap(({ parameters }) => parameters)
      .some((parameter) => holdingsOf(checker, checker.getTypeOfSymbol(parameter)).length > 0);
  return presentTypesOf(checker, type).some((each) => {
    if (checker.isTupleType(each)) {
      return checker.getTypeArguments(each as ts.TypeReference).some(takesMembers);
    }
    // The methods of a list of rows, and those of a member, are no way in.
    const isData = checker.isArrayType(each) || holdingsOf(checker, each)[0]?.path.length === 0;
    const parts = each.getProperties().map((property) => checker.getTypeOfSymbol(property));
    return !isData && [each, ...parts].some(takesMembers);
  });
}

/** What the caller gets in the end: awaited, subscribed to, or after a query builder's methods. */
function deliveredBy(checker: ts.TypeChecker, call: Call): Holding | undefined {
  const type = checker.getTypeAtLocation(call);
  const [emitted] = type.getProperty('subscribe')
    ? ((type as ts.TypeReference).typeArguments ?? [])
    : [];
  if (emitted) return demandsOf(checker, emitted)[0];
  const next = callOn(call);
  const isBuilding =
    next &&
    !/^(then|catch|finally)$/.test(methodOf(next)!.name.text) &&
    (type.getProperty('then') || holdingsOf(checker, type).length === 0);
  return isBuilding ? deliveredBy(checker, next) : demandsOf(checker, type)[0];
}
