/* The getters and methods of a ported class: tables of what Python gave. */
import type * as ast from '@babel/types';
import type { Method } from '../model/file.js';
import { enumsIn } from '../model/types.js';
import type { Value } from '../model/values.js';
import { isData, keyOf, meaningOf, readValue, type Surroundings } from './expressions.js';
import { readType } from './types.js';

/** A method's body, with the expression for each of its results. */
interface Body extends Pick<Method, 'kind' | 'subject'> {
  readonly cases: [key: string, result: ast.Node][];
}

const SUBJECTS = ['name', 'value'] as const;

// The fixed statements of ../render/methods.ts, as `meaningOf` gives them.
const FALLBACK =
  /^(throw new TypeError\(".* was not ported for this member"\)|return super\.toString\(\))$/;
const RADIX = 'if radix !== undefined then return super.toString(radix) else <nothing>';
const RANKING = [
  /^if !other instanceof \S+ then return super\.compareTo\(other\) else <nothing>$/,
  /^if this === other then return 0 else <nothing>$/,
  /^return order\.indexOf\(this\) < order\.indexOf\(other\) \? -1 : 1$/,
];

/** A linter may have put braces around a statement. */
function onlyStatement(statements: ast.Statement[]): ast.Statement | undefined {
  const [only, ...others] = statements;
  if (others.length > 0) return undefined;
  return only?.type === 'BlockStatement' ? onlyStatement(only.body) : only;
}

function returned(statements: ast.Statement[]): ast.Node | undefined {
  const only = onlyStatement(statements);
  return (only?.type === 'ReturnStatement' && only.argument) || undefined;
}

/** One `switch` of `return`s that ends as ours do. */
function readSwitch(kind: Method['kind'], statements: ast.Statement[]): Body | undefined {
  const only = onlyStatement(statements);
  if (only?.type !== 'SwitchStatement') return undefined;
  const subject = SUBJECTS.find((each) => meaningOf(only.discriminant) === `this.${each}`);
  const fallback = meaningOf(onlyStatement(only.cases.at(-1)?.consequent ?? []));
  if (!subject || !FALLBACK.test(fallback)) return undefined;

  const cases: Body['cases'] = [];
  let waiting: string[] = [];
  for (const { test, consequent } of only.cases.slice(0, -1)) {
    if (!test) return undefined;
    waiting.push(keyOf(test) ?? meaningOf(test));
    if (consequent.length === 0) continue;
    const result = returned(consequent);
    if (!result) return undefined;
    for (const key of waiting) cases.push([key, result]);
    waiting = [];
  }
  return { kind, subject, cases };
}

function readBody(method: ast.ClassMethod, isMarked: boolean): Body | undefined {
  const { body } = method.body;
  const parameters = method.params.map(meaningOf).join();
  const [first, ...rest] = body;
  if (method.static) {
    const result = isMarked && !parameters ? returned(body) : undefined;
    return result && { kind: 'static method', cases: [['', result]] };
  }
  if (keyOf(method.key) === 'compareTo' && parameters === 'other') {
    const isOurs =
      first?.type === 'VariableDeclaration' &&
      rest.length === RANKING.length &&
      RANKING.every((step, i) => step.test(meaningOf(rest[i])));
    return isOurs ? { kind: 'order', cases: [['', first.declarations[0]!.init!]] } : undefined;
  }
  if (parameters === 'radix' && meaningOf(first) === RADIX) return readSwitch('method', rest);
  return parameters ? undefined : readSwitch(method.kind === 'get' ? 'getter' : 'method', body);
}

/**
 * Undefined if the command writes no such method. `isMarked` says that it has the comment of a static
 * one. An edited method has the outline of one of ours, with something of the owner's in it.
 */
export function readMethod(
  node: ast.ClassMethod,
  isMarked: boolean,
  around: Surroundings,
): { method: Method; isEdited: boolean } | undefined {
  const body = readBody(node, isMarked);
  if (!body) return undefined;
  const { kind, subject, cases } = body;
  const type = readType(node.returnType, around.text);
  const results = new Map<string, Value>();
  for (const [key, result] of cases) {
    // After a merge a case may stand twice, and then the first one counts.
    if (!results.has(key)) results.set(key, readValue(result, around));
  }
  const isAsWritten =
    !node.async &&
    !node.typeParameters &&
    enumsIn(type).every((word) => around.classes.has(word)) &&
    cases.every(([, result]) => isData(result, around.classes));
  return {
    method: { name: keyOf(node.key)!, kind, subject, type, results },
    isEdited: !isAsWritten,
  };
}
