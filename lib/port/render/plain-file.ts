/* The model as a file of plain objects or native enums, which imports nothing. */
import type { PortedEnum, PortedFile } from '../model/file.js';
import { NOTE, PLAIN_ORIGIN } from '../model/format.js';
import { isVariableName, propertyKey } from '../model/syntax.js';
import { indented, renderDoc, renderTop } from './lines.js';
import { objectKey, renderValue } from './values.js';

export function renderPlainFile(file: PortedFile): string {
  return `${[renderTop(file), ...file.enums.map(renderEnum)].join('\n\n')}\n`;
}

function renderEnum(ported: PortedEnum): string {
  const { name, local, origin, base, members, docs, notes } = ported;
  const exported = name === local ? 'export ' : '';
  const isNative = base === 'enum';
  const firstNames = new Map<string, string>();
  const properties = [...members].flatMap(([key, member]) => {
    if (!('value' in member)) return [];
    const value = renderValue(member.value);
    // Linters report a native enum that repeats a value, so an alias names its member.
    const line = isNative
      ? `${propertyKey(key)} = ${firstNames.get(value) ?? value},`
      : `${objectKey(key)}: ${value},`;
    if (!firstNames.has(value) && isVariableName(key)) firstNames.set(value, key);
    return [...renderDoc(docs.get(key)), line];
  });
  const body = indented([...properties, ...notes.map((text) => NOTE + text)]);
  // `A | B` is a `number` to the compiler, so no narrower type admits a flag's combinations.
  const type =
    base === 'number' || base === 'bigint' ? base : `(typeof ${local})[keyof typeof ${local}]`;
  const declaration = isNative
    ? [`${exported}enum ${local} {`, ...body, '}']
    : [
        `${exported}const ${local} = {`,
        ...body,
        '} as const;',
        `${exported}type ${local} = ${type};`,
      ];
  return [
    PLAIN_ORIGIN + origin,
    ...renderDoc(docs.get('')),
    ...declaration,
    ...(exported ? [] : [`export { ${local} as ${name} };`]),
    ...renderLabels(ported),
  ].join('\n');
}

/** The table of labels. Its keys are literals: `[Size.SMALL]` would keep an unused enum in a bundle. */
function renderLabels({ local, labels }: PortedEnum): string[] {
  if (!labels) return [];
  const entries = [...labels.texts].map(
    ([key, text]) => `${objectKey(key)}: ${renderValue(text)},`,
  );
  return [`export const ${labels.name}: Record<${local}, string> = {`, ...indented(entries), '};'];
}
