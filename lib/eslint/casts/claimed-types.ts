/* Libraries that take the user's word for a type, and then deliver plain values under it. */
import ts from 'typescript';
import { literalValueOf } from '../code/declared.js';
import { demandsOf, type Holding } from '../code/holdings.js';
import { propertyType } from '../code/members.js';
import { declarationOf, originsOf } from '../code/origins.js';
import { methodOf, textOfName, unwrap } from '../code/syntax.js';
import { isTargeted, parseTarget } from '../libraries/targets.js';
import { destinationsOf } from '../suggestions/fit.js';
import { claimOfParameter } from './nest-parameters.js';

/** The type that the code gives the data. Undefined if the code converts the data too, or may. */
type Claim = (program: ts.Program, call: ts.CallExpression) => ts.Type | undefined;

const CLAIMS = (
  [
    [
      ['drizzle-orm#$type'],
      claimOfColumn,
      'Use a customType that calls enumColumn(), or type the column with Plain<…>.',
    ],
    [['zod#custom'], claimOfCustomSchema, 'Use zodSchema().'],
    [
      ['Query', 'Param', 'Body'].map((name) => `@nestjs/common#${name}`),
      claimOfParameter,
      'Give the decorator { schema: schema(…) }, or a pipe that looks it up.',
    ],
    [['zustand#persist'], claimOfStore, 'Look it up in a merge option, or store the value.'],
    [
      ['@ai-sdk/*#tool'],
      claimOfApprovedTool,
      'Use z.enum() of the values, and call fromValue() in execute.',
    ],
  ] satisfies [targets: string[], claim: Claim, remedy: string][]
).map(([targets, claim, remedy]) => ({ targets: targets.map(parseTarget), claim, remedy }));

/** The first member in the type that the call claims, where only a value can arrive. */
export function falseClaimAt(
  program: ts.Program,
  call: ts.CallExpression,
): { demand: Holding; remedy: string } | undefined {
  const checker = program.getTypeChecker();
  const origins = originsOf(checker, call);
  const row = CLAIMS.find(({ targets }) => targets.some((each) => isTargeted(each, origins)));
  const claimed = row?.claim(program, call);
  const demand = claimed && demandsOf(checker, claimed)[0];
  return demand && { demand, remedy: row!.remedy };
}

function typeArgumentOf(program: ts.Program, call: ts.CallExpression): ts.Type | undefined {
  const [given] = call.typeArguments ?? [];
  return given && program.getTypeChecker().getTypeFromTypeNode(given);
}

/** Of Drizzle's columns, only a `customType` or an array of one converts. */
function claimOfColumn(program: ts.Program, call: ts.CallExpression): ts.Type | undefined {
  const checker = program.getTypeChecker();
  function isBuiltIn(builder: ts.Type | undefined): boolean {
    const config = builder && propertyType(checker, builder, '_');
    const kind = config && literalValueOf(propertyType(checker, config, 'dataType'));
    if (kind === 'array') return isBuiltIn(propertyType(checker, config!, 'baseBuilder'));
    return kind !== undefined && kind !== 'custom';
  }
  const column = methodOf(call)?.expression;
  return column && isBuiltIn(checker.getTypeAtLocation(column))
    ? typeArgumentOf(program, call)
    : undefined;
}

/** `z.custom<Plan>()` admits anything, unless another schema checks or converts beside it. */
function claimOfCustomSchema(program: ts.Program, call: ts.CallExpression): ts.Type | undefined {
  const checker = program.getTypeChecker();
  const isChecking = (other: ts.Node): boolean =>
    ts.isCallExpression(other) &&
    originsOf(checker, other).some(({ names }) =>
      /^(codec|pipe|preprocess|transform|overwrite|refine|superRefine|check)$/.test(names[0] ?? ''),
    );
  if (call.arguments.length > 0) return undefined;
  // The schema may be a part of a larger one, and that may be in a variable.
  const uses = new Set<ts.Node>([call]);
  for (const use of uses) {
    if (ts.findAncestor(use, isChecking)) return undefined;
    const whole = ts.findAncestor(use, ts.isVariableDeclaration)?.initializer;
    for (const next of whole ? destinationsOf(checker, whole) : []) uses.add(next);
  }
  return typeArgumentOf(program, call);
}

/** What is written in place, or as the value of a variable. */
function writtenFor(checker: ts.TypeChecker, node: ts.Expression): ts.Expression {
  const declaration = declarationOf(checker, unwrap(node));
  const isVariable = declaration !== undefined && ts.isVariableDeclaration(declaration);
  return unwrap((isVariable && declaration.initializer) || node);
}

/** The options by name, if the call shows them all. */
function optionsOf(
  checker: ts.TypeChecker,
  node: ts.Expression | undefined,
): Map<string | undefined, ts.ObjectLiteralElementLike> | undefined {
  const written = node && writtenFor(checker, node);
  if (!written || !ts.isObjectLiteralExpression(written)) return undefined;
  if (written.properties.some(ts.isSpreadAssignment)) return undefined;
  return new Map(written.properties.map((each) => [textOfName(each.name), each]));
}

/** What Zustand saves as JSON, and loads with no code of the user's. */
function claimOfStore(program: ts.Program, call: ts.CallExpression): ts.Type | undefined {
  const checker = program.getTypeChecker();
  const options = optionsOf(checker, call.arguments[1]);
  if (!options || options.has('merge') || options.has('onRehydrateStorage')) return undefined;

  const storage = options.get('storage');
  if (storage) {
    const made = ts.isPropertyAssignment(storage) && writtenFor(checker, storage.initializer);
    // The second argument of `createJSONStorage` has the reviver.
    const isBare = made && ts.isCallExpression(made) && made.arguments.length === 1;
    const names = isBare ? originsOf(checker, made).flatMap((origin) => origin.names) : [];
    if (!names.includes('createJSONStorage')) return undefined;
  }
  // Without `partialize`, it saves all that its first argument gives.
  const part = options.get('partialize');
  const source = part
    ? checker.getTypeAtLocation(part)
    : checker.getResolvedSignature(call)?.getTypeParameterAtPosition(0);
  const saved = source?.getCallSignatures()[0]?.getReturnType();
  // A result such as `Partial<State>` does not tell what is saved.
  const isVague =
    saved?.getStringIndexType() ??
    saved?.getProperties().every(({ flags }) => flags & ts.SymbolFlags.Optional);
  return part && isVague ? undefined : saved;
}

/** The AI SDK runs an approved tool on the copy of its input that the history has. */
function claimOfApprovedTool(program: ts.Program, call: ts.CallExpression): ts.Type | undefined {
  const checker = program.getTypeChecker();
  const options = optionsOf(checker, call.arguments[0]);
  const approval = options?.get('needsApproval');
  const execute = options?.get('execute');
  if (!approval || !execute) return undefined;
  const given = ts.isPropertyAssignment(approval) ? unwrap(approval.initializer) : undefined;
  if (given?.kind === ts.SyntaxKind.FalseKeyword) return undefined;
  const input = checker.getTypeAtLocation(execute).getCallSignatures()[0]?.parameters[0];
  return input && checker.getTypeOfSymbol(input);
}
