/* The expressions of a ported file: what they mean, and whether the command writes such. */
import type * as ast from '@babel/types';
import type { Reference, Spelled } from '../model/values.js';

/** What reading a class takes from the file around it. */
export interface Surroundings {
  readonly text: string;
  readonly format: number;
  /** The local names of the file's enums. */
  readonly classes: ReadonlySet<string>;
}

/** The integer that each reference to an earlier member stands for. */
export type KnownIntegers = ReadonlyMap<string, bigint>;

/** What linters put in place of the global constants. */
const RESPELLED = new Map([
  ['Number.NaN', 'NaN'],
  ['Number.POSITIVE_INFINITY', 'Infinity'],
  ['Number.NEGATIVE_INFINITY', '-Infinity'],
]);

export function keyOf(key: ast.Node): string | undefined {
  if (key.type === 'Identifier') return key.name;
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value);
}

/** A call of a method, such as `Color.member(1)`. */
export function methodCall(
  node: ast.Node | null | undefined,
): { target: ast.Node; method: string; args: ast.Node[] } | undefined {
  if (node?.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property } = node.callee;
  return { target: object, method: keyOf(property) ?? '', args: node.arguments };
}

/** The value of a flag's member, however its bits are spelled. */
export function integerOf(node: ast.Node, known: KnownIntegers): bigint | undefined {
  if (node.type === 'BigIntLiteral') return BigInt(node.value);
  if (node.type === 'NumericLiteral') {
    return Number.isSafeInteger(node.value) ? BigInt(node.value) : undefined;
  }
  if (node.type === 'MemberExpression') return known.get(meaningOf(node));
  const call = methodCall(node);
  const isShift = node.type === 'BinaryExpression' && node.operator === '<<';
  const operands = isShift
    ? [node.left, node.right]
    : call?.method === 'or' && [call.target, ...call.args];
  const integers = operands ? operands.map((operand) => integerOf(operand, known)) : [undefined];
  if (integers.includes(undefined)) return undefined;
  return (integers as bigint[]).reduce((a, b) => (isShift ? a << b : a | b));
}

export function readValue(node: ast.Node, { text, classes }: Surroundings): Spelled {
  const references = nodesIn(node).flatMap((each): Reference[] => {
    const isOfClass = each.type === 'MemberExpression' && classes.has(keyOf(each.object) ?? '');
    return isOfClass ? [[keyOf(each.object)!, keyOf(each.property)!]] : [];
  });
  const source = text.slice(node.start!, node.end!);
  return { kind: 'spelled', source, meaning: meaningOf(node), references };
}

/** An expression or a statement as a text that does not depend on its layout. */
export function meaningOf(node: ast.Node | null | undefined): string {
  const list = (nodes: (ast.Node | null)[]): string => nodes.map(meaningOf).join(', ');
  switch (node?.type) {
    case 'StringLiteral':
      return JSON.stringify(node.value);
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return String(node.value);
    case 'BigIntLiteral':
      return `${BigInt(node.value)}n`;
    case 'NullLiteral':
      return 'null';
    case 'Identifier':
      return node.name;
    case 'UnaryExpression':
      return node.operator + meaningOf(node.argument);
    case 'ArrayExpression':
      return `[${list(node.elements)}]`;
    case 'ObjectExpression':
      return `{ ${list(node.properties)} }`;
    case 'ObjectProperty':
      return `${JSON.stringify(keyOf(node.key))}: ${meaningOf(node.value)}`;
    case 'MemberExpression': {
      const path = `${meaningOf(node.object)}.${keyOf(node.property)}`;
      return RESPELLED.get(path) ?? path;
    }
    case 'TemplateLiteral':
      return node.expressions.length > 0
        ? '<template>'
        : JSON.stringify(node.quasis[0]!.value.cooked);
    case 'ThisExpression':
      return 'this';
    case 'Super':
      return 'super';
    case 'BinaryExpression':
    case 'AssignmentExpression':
      return `${meaningOf(node.left)} ${node.operator} ${meaningOf(node.right)}`;
    case 'ConditionalExpression':
      return `${meaningOf(node.test)} ? ${meaningOf(node.consequent)} : ${meaningOf(node.alternate)}`;
    case 'BlockStatement':
      return node.body.map(meaningOf).join('; ');
    case 'ExpressionStatement':
      return meaningOf(node.expression);
    case 'ReturnStatement':
      return `return ${meaningOf(node.argument)}`;
    case 'ThrowStatement':
      return `throw ${meaningOf(node.argument)}`;
    case 'IfStatement':
      return `if ${meaningOf(node.test)} then ${meaningOf(node.consequent)} else ${meaningOf(node.alternate)}`;
    case 'VariableDeclaration':
      return node.declarations
        .map(({ id, init }) => `${meaningOf(id)} = ${meaningOf(init)}`)
        .join(', ');
    case 'CallExpression':
      return `${meaningOf(node.callee)}(${list(node.arguments)})`;
    case 'NewExpression':
      return `new ${meaningOf(node.callee)}(${list(node.arguments)})`;
    case 'TSAsExpression':
      return meaningOf(node.expression);
    default:
      return `<${node?.type ?? 'nothing'}>`;
  }
}

/** The node and every node in it. */
export function nodesIn(node: ast.Node): ast.Node[] {
  const found = [node];
  for (const each of found) {
    for (const child of Object.values(each).flat() as (ast.Node | null)[]) {
      if (typeof child?.type === 'string') found.push(child);
    }
  }
  return found;
}

/** Whether the command writes such a value. `classes` has the names of the file's enums. */
export function isData(node: ast.Node | null, classes: ReadonlySet<string>): boolean {
  const are = (...nodes: (ast.Node | null)[]): boolean =>
    nodes.every((each) => isData(each, classes));
  const isClass = (each: ast.Node): boolean => each.type === 'Identifier' && classes.has(each.name);
  switch (node?.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
    case 'BigIntLiteral':
    case 'NullLiteral':
      return true;
    case 'TemplateLiteral':
      return node.expressions.length === 0;
    case 'Identifier':
      return ['undefined', 'NaN', 'Infinity'].includes(node.name);
    case 'UnaryExpression':
      return node.operator === '-' && are(node.argument);
    case 'BinaryExpression':
      return node.operator === '<<' && are(node.left, node.right);
    case 'ArrayExpression':
      return are(...node.elements);
    case 'ObjectExpression':
      return node.properties.every((each) => each.type === 'ObjectProperty' && are(each.value));
    case 'MemberExpression':
      return isClass(node.object) || [...RESPELLED.values()].includes(meaningOf(node));
    case 'NewExpression':
      return /^(Set|Map|Uint8Array)$/.test(meaningOf(node.callee)) && are(...node.arguments);
    case 'CallExpression': {
      const call = methodCall(node);
      const isOurs = call
        ? (call.method === 'or' && are(call.target)) ||
          (call.method === 'fromValue' && isClass(call.target))
        : meaningOf(node.callee) === 'Symbol';
      return isOurs && are(...node.arguments);
    }
    case 'TSAsExpression':
      return methodCall(node.expression)?.method === 'fromValue' && are(node.expression);
    default:
      return false;
  }
}
