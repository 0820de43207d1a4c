/* The parameters of a Nest handler, which get plain values unless a pipe converts them. */
import ts from 'typescript';
import { demandsOf, isInInstance } from '../code/holdings.js';
import { calleeOf } from '../code/origins.js';
import { baseOf, findAll, textOfName, unwrap } from '../code/syntax.js';

/** These go by a class's decorators or a schema, and never by the enum that a parameter is typed with. */
const VALIDATION_PIPES = ['ValidationPipe', 'StandardSchemaValidationPipe', 'ZodValidationPipe'];
/** These give a string or a number. */
const VALUE_PIPES = ['DefaultValuePipe', 'ParseEnumPipe', 'ParseIntPipe'];

/** The type of the parameter that the call decorates, if no pipe can convert it. */
export function claimOfParameter(
  program: ts.Program,
  call: ts.CallExpression,
): ts.Type | undefined {
  const checker = program.getTypeChecker();
  const parameter = call.parent.parent;
  const convertsNothing = (node: ts.Expression): boolean =>
    isPipeAmong(checker, node, VALUE_PIPES) ||
    checker.isTypeAssignableTo(checker.getTypeAtLocation(node), checker.getStringType());
  if (!ts.isParameter(parameter) || !call.arguments.every(convertsNothing)) return undefined;
  if (mayHavePipe(parameter.parent) || sharesOwnPipe(program)) return undefined;

  // `ValidationPipe` builds a class, whose decorators may convert its fields.
  const type = checker.getTypeAtLocation(parameter);
  return demandsOf(checker, type).some(isInInstance) ? undefined : type;
}

/** The `b` of `b`, `a.b`, `b()` and `new b()`. */
function nameOf(node: ts.Expression): string | undefined {
  const inner = unwrap(node);
  if (ts.isCallOrNewExpression(inner)) return nameOf(calleeOf(inner));
  return textOfName(ts.isPropertyAccessExpression(inner) ? inner.name : inner);
}

/** Whether this is one of those classes, an instance of one, or a function that makes one. */
function isPipeAmong(checker: ts.TypeChecker, node: ts.Expression, classes: string[]): boolean {
  const type = checker.getTypeAtLocation(node);
  const pipe = type.getCallSignatures()[0]?.getReturnType() ?? type;
  return [nameOf(node), pipe.getSymbol()?.name].some((name) => classes.includes(name ?? ''));
}

/** A base class may have `@UsePipes` too. */
function mayHavePipe(handler: ts.Node): boolean {
  const controller = handler.parent;
  if (ts.isClassLike(controller) && baseOf(controller)) return true;
  return [handler, controller]
    .filter(ts.canHaveDecorators)
    .flatMap((owner) => ts.getDecorators(owner) ?? [])
    .some(({ expression }) => nameOf(expression) === 'UsePipes');
}

const answers = new WeakMap<ts.Program, boolean>();

/** Whether any file may give handlers elsewhere a pipe of the user's own. */
function sharesOwnPipe(program: ts.Program): boolean {
  const checker = program.getTypeChecker();
  const isSign = (node: ts.Node): node is ts.Node =>
    readsMetatype(node) ||
    buildsDecoratorWithPipes(node) ||
    globalPipesAt(node).some((pipe) => !isPipeAmong(checker, pipe, VALIDATION_PIPES));
  if (!answers.has(program)) {
    const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
    const found = files.some((file) => findAll(file, isSign).length > 0);
    answers.set(program, found);
  }
  return answers.get(program)!;
}

/** A pipe learns the class that a parameter is typed with from `metatype`. */
function readsMetatype(node: ts.Node): boolean {
  if (ts.isBindingElement(node)) return textOfName(node.propertyName ?? node.name) === 'metatype';
  if (ts.isElementAccessExpression(node)) return textOfName(node.argumentExpression) === 'metatype';
  return ts.isPropertyAccessExpression(node) && node.name.text === 'metatype';
}

/** As in `applyDecorators(UsePipes(pipe))`. */
function buildsDecoratorWithPipes(node: ts.Node): boolean {
  return ts.isCallExpression(node) && nameOf(node) === 'UsePipes' && !ts.isDecorator(node.parent);
}

/** The pipes in `app.useGlobalPipes(pipe)` or `{ provide: APP_PIPE, useClass: Pipe }`. */
function globalPipesAt(node: ts.Node): readonly ts.Expression[] {
  if (ts.isCallExpression(node)) {
    return nameOf(node) === 'useGlobalPipes' ? node.arguments : [];
  }
  if (!ts.isObjectLiteralExpression(node)) return [];
  const valuesOf = (...keys: string[]): ts.Expression[] =>
    node.properties
      .filter(({ name }) => keys.includes(textOfName(name) ?? ''))
      .map((each) =>
        ts.isPropertyAssignment(each) ? each.initializer : (each.name as ts.Identifier),
      );
  const isPipe = valuesOf('provide').some((token) => nameOf(token) === 'APP_PIPE');
  return isPipe ? valuesOf('useClass', 'useValue', 'useFactory', 'useExisting') : [];
}
