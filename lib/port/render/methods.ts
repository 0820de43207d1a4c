/* Getters and methods, each of which is a table of the results that Python gave. */
import { groupBy } from '../group-by.js';
import type { Method, PortedEnum } from '../model/file.js';
import { EVALUATED } from '../model/format.js';
import { propertyKey, stringLiteral } from '../model/syntax.js';
import { itemsOf } from '../model/values.js';
import { filled, indented } from './lines.js';
import { renderValue } from './values.js';

/** What the `compareTo` of these bases takes besides a member. */
const RAW_TYPES: Record<string, string> = { IntEnum: ' | number | bigint', StrEnum: ' | string' };

export function renderMethod(method: Method, owner: PortedEnum): string[] {
  const { name, kind, type, results } = method;
  const signature = `${propertyKey(name)}(): ${type.source}`;
  if (kind === 'order') return renderOrder(method, owner);
  if (kind === 'static method') {
    const modifiers = name === 'missing' ? 'static override' : 'static';
    return block(`${modifiers} ${signature}`, [
      EVALUATED,
      `return ${renderValue(results.get('')!)};`,
    ]);
  }
  if (name === 'toString') return renderToString(method, owner);
  const refusal = `throw new TypeError(${stringLiteral(`${name} was not ported for this member`)});`;
  return block(kind === 'getter' ? `get ${signature}` : signature, renderSwitch(method, refusal));
}

const block = (heading: string, body: string[]): string[] => [
  `${heading} {`,
  ...indented(body),
  '}',
];

/** Every case is listed, so a member that a merge brings in never gets another's result. */
function renderSwitch({ subject, results }: Method, fallback: string): string[] {
  const label = (key: string): string => `case ${subject === 'name' ? stringLiteral(key) : key}:`;
  const keysByResult = groupBy(results.keys(), (key) => renderValue(results.get(key)!));
  const cases = [...keysByResult].flatMap(([result, keys]) =>
    filled([...keys.map(label), `return ${result};`]),
  );
  return block(`switch (this.${subject})`, [...cases, `default: ${fallback}`]);
}

function renderToString(method: Method, { base }: PortedEnum): string[] {
  const body = renderSwitch(method, 'return super.toString();');
  if (!base.startsWith('Int')) return block('override toString(): string', body);
  // An integer's `toString(16)` must go on giving its digits.
  return block('override toString(radix?: unknown): string', [
    'if (radix !== undefined) return super.toString(radix);',
    ...body,
  ]);
}

function renderOrder({ results }: Method, { local, base }: PortedEnum): string[] {
  const order = results.get('')!;
  const declaration = `const order: ${local}[] =`;
  const oneLine = `${declaration} ${renderValue(order)};`;
  const items = filled(itemsOf(order).map((each) => `${renderValue(each)},`));
  const fits = oneLine.length <= 96 || order.kind === 'spelled';
  return block(`override compareTo(other: ${local}${RAW_TYPES[base] ?? ''}): number`, [
    ...(fits ? [oneLine] : [`${declaration} [`, ...indented(items), '];']),
    `if (!(other instanceof ${local})) return super.compareTo(other);`,
    'if (this === other) return 0;',
    'return order.indexOf(this) < order.indexOf(other) ? -1 : 1;',
  ]);
}
