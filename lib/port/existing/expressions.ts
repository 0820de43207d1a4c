/* An expression of a ported file as a text that depends on its meaning, not on its layout. */
import type * as ast from '@babel/types';

/** The integer that each reference to an earlier member stands for. */
export type KnownIntegers = ReadonlyMap<string, bigint>;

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
    case 'MemberExpression':
      return `${meaningOf(node.object)}.${keyOf(node.property)}`;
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
