/* Writes a table of results as a getter or method. Unlike a field, it can give a later member. */
import { EVALUATED } from '../model/format.js';
import { propertyKey, stringLiteral } from '../model/syntax.js';

export interface Table {
  /** What tells the members apart. */
  readonly subject: 'name' | 'value';
  /** The source of each case, and of its result. */
  readonly rows: [label: string, result: string][];
  readonly type: string;
}

/** What is left of a line of 100 characters inside a `switch`. */
const WIDTH = 94;

/** Joins the pieces into as few lines as fit. */
export function filled(pieces: string[]): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const joined = `${lines.at(-1)} ${piece}`;
    if (lines.length > 0 && joined.length <= WIDTH) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

/** Every case is listed, so a member that a merge brings in never gets another's result. */
function switchOver({ subject, rows }: Table, fallback: string): string[] {
  const byResult = new Map<string, string[]>();
  for (const [label, result] of rows) {
    if (!byResult.has(result)) byResult.set(result, []);
    byResult.get(result)!.push(`case ${label}:`);
  }
  const cases = [...byResult].flatMap(([result, labels]) =>
    filled([...labels, `return ${result};`]),
  );
  const body = [...cases, `default: ${fallback}`].map((line) => `    ${line}`);
  return [`  switch (this.${subject}) {`, ...body, '  }'];
}

export function writeAccessor(name: string, isGetter: boolean, table: Table): string[] {
  const refusal = `throw new TypeError(${stringLiteral(`${name} was not ported for this member`)});`;
  const head = `${isGetter ? 'get ' : ''}${propertyKey(name)}(): ${table.type} {`;
  return [head, ...switchOver(table, refusal), '}'];
}

/** `hasRadix`: an integer's `toString(16)` must go on giving its digits. */
export function writeToString(table: Table, hasRadix: boolean): string[] {
  return [
    `override toString(${hasRadix ? 'radix?: unknown' : ''}): string {`,
    ...(hasRadix ? ['  if (radix !== undefined) return super.toString(radix);'] : []),
    ...switchOver(table, 'return super.toString();'),
    '}',
  ];
}

export function writeStaticMethod(name: string, { rows, type }: Table): string[] {
  return [
    `static ${propertyKey(name)}(): ${type} {`,
    `  ${EVALUATED}`,
    `  return ${rows[0]![1]};`,
    '}',
  ];
}
