/* Writes a table of results as a getter. Unlike a field, it can give a member that is declared later. */
import type { Column } from './attributes.js';
import { propertyKey, stringLiteral } from './syntax.js';
import { sourceOf, typeOf, type Scope } from './values.js';

export interface Table {
  /** What tells the members apart. */
  readonly subject: 'name' | 'value';
  /** The source of each case. */
  readonly cases: string[];
  readonly results: Column;
}

function switchOver({ subject, cases, results }: Table, fallback: string, scope: Scope): string[] {
  const lines = results.flatMap((result, i) => [
    `  case ${cases[i]}:`,
    `    return ${result === undefined ? 'undefined' : sourceOf(result, scope)};`,
  ]);
  const all = [`switch (this.${subject}) {`, ...lines, '  default:', `    ${fallback}`, '}'];
  return all.map((line) => `  ${line}`);
}

export function writeGetter(field: string, table: Table, scope: Scope): string[] {
  const refusal = `throw new TypeError(${stringLiteral(`${field} was not ported for this member`)});`;
  const head = `get ${propertyKey(field)}(): ${typeOf(table.results, scope)} {`;
  return [head, ...switchOver(table, refusal, scope), '}'];
}

export function writeToString(table: Table, scope: Scope): string[] {
  const body = switchOver(table, 'return super.toString();', scope);
  return ['override toString(): string {', ...body, '}'];
}
