/* The getters and methods of a ported class: tables of what Python gave. */
import type * as ast from '@babel/types';
import { isData, keyOf, meaningOf, nodesIn } from './expressions.js';
import { classesIn, wordsOf } from './types.js';

/** What reading a class takes from the file around it. */
export interface Surroundings {
  readonly text: string;
  readonly format: number;
  /** The local names of the file's enums. */
  readonly classes: ReadonlySet<string>;
}

export interface Result {
  readonly meaning: string;
  readonly source: string;
  /** The members that it names, each as its class and its field. */
  readonly references: [local: string, field: string][];
}

export interface Computed {
  readonly kind: 'getter' | 'method' | 'static method' | 'order';
  readonly type: string;
  readonly typeWords: string[];
  /** By the name or value of each case. A static method and an order have one result, under ''. */
  readonly results: Map<string, Result>;
  /** It has the outline of one of ours, with something of the owner's in it. */
  readonly isEdited: boolean;
}

const REFUSAL = /^throw new TypeError\(".* was not ported for this member"\)$/;
const RADIX = 'if radix !== undefined then return super.toString(radix) else <nothing>';
const RANKING = [
  /^if !other instanceof \S+ then return super\.compareTo\(other\) else <nothing>$/,
  /^if this === other then return 0 else <nothing>$/,
  /^return order\.indexOf\(this\) < order\.indexOf\(other\) \? -1 : 1$/,
];

function resultOf(node: ast.Node, { text, classes }: Surroundings): Result {
  const references = nodesIn(node).flatMap((each): Result['references'] => {
    const isOfClass = each.type === 'MemberExpression' && classes.has(keyOf(each.object) ?? '');
    return isOfClass ? [[keyOf(each.object)!, keyOf(each.property)!]] : [];
  });
  return { meaning: meaningOf(node), source: text.slice(node.start!, node.end!), references };
}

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

/** The value for each case of one `switch` of `return`s that ends as ours do. */
function casesOf(statements: ast.Statement[]): [string, ast.Node][] | undefined {
  const only = onlyStatement(statements);
  if (
    only?.type !== 'SwitchStatement' ||
    !/^this\.(name|value)$/.test(meaningOf(only.discriminant))
  ) {
    return undefined;
  }
  const fallback = meaningOf(onlyStatement(only.cases.at(-1)?.consequent ?? []));
  if (!REFUSAL.test(fallback) && fallback !== 'return super.toString()') return undefined;

  const found: [string, ast.Node][] = [];
  let waiting: string[] = [];
  for (const { test, consequent } of only.cases.slice(0, -1)) {
    if (!test) return undefined;
    waiting.push(keyOf(test) ?? meaningOf(test));
    if (consequent.length === 0) continue;
    const value = returned(consequent);
    if (!value) return undefined;
    for (const key of waiting) found.push([key, value]);
    waiting = [];
  }
  return found;
}

function valuesOf(
  method: ast.ClassMethod,
  isMarked: boolean,
): [Computed['kind'], [string, ast.Node][] | undefined] {
  const { body } = method.body;
  const parameters = method.params.map(meaningOf).join();
  const [first] = body;
  if (method.static) {
    const value = isMarked && !parameters ? returned(body) : undefined;
    return ['static method', value && [['', value]]];
  }
  if (keyOf(method.key) === 'compareTo' && parameters === 'other') {
    const isOurs =
      first?.type === 'VariableDeclaration' &&
      body.length === RANKING.length + 1 &&
      RANKING.every((step, i) => step.test(meaningOf(body[i + 1])));
    return ['order', isOurs ? [['', first.declarations[0]!.init!]] : undefined];
  }
  if (parameters === 'radix' && meaningOf(first) === RADIX)
    return ['method', casesOf(body.slice(1))];
  return [method.kind === 'get' ? 'getter' : 'method', parameters ? undefined : casesOf(body)];
}

/** Undefined if the command writes no such method. `isMarked`: it has the comment of a static one. */
export function readComputed(
  method: ast.ClassMethod,
  isMarked: boolean,
  around: Surroundings,
): Computed | undefined {
  const [kind, values] = valuesOf(method, isMarked);
  if (!values) return undefined;
  const type =
    method.returnType?.type === 'TSTypeAnnotation' ? method.returnType.typeAnnotation : undefined;
  const typeWords = wordsOf(type);
  const results = new Map<string, Result>();
  for (const [key, node] of values) {
    // After a merge a case may stand twice, and then the first one counts.
    if (!results.has(key)) results.set(key, resultOf(node, around));
  }
  const isPlain =
    !method.async &&
    !method.typeParameters &&
    classesIn(typeWords).every((word) => around.classes.has(word)) &&
    values.every(([, node]) => isData(node, around.classes));
  return {
    kind,
    type: type ? around.text.slice(type.start!, type.end!) : 'unknown',
    typeWords,
    results,
    isEdited: !isPlain,
  };
}
