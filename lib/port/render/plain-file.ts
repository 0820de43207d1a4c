/* The model as a file of plain objects and their types, which imports nothing. */
import type { PortedEnum, PortedFile } from '../model/file.js';
import { NOTE, PLAIN_ORIGIN } from '../model/format.js';
import { indented, renderDoc, renderTop } from './lines.js';
import { objectKey, renderValue } from './values.js';

export function renderPlainFile(file: PortedFile): string {
  return `${[renderTop(file), ...file.enums.map(renderObject)].join('\n\n')}\n`;
}

function renderObject({ name, local, origin, base, members, docs, notes }: PortedEnum): string {
  const exported = name === local ? 'export ' : '';
  const properties = [...members].flatMap(([key, member]) =>
    'value' in member
      ? [...renderDoc(docs.get(key)), `${objectKey(key)}: ${renderValue(member.value)},`]
      : [],
  );
  // `A | B` is a `number` to the compiler, so no narrower type admits a flag's combinations.
  const type =
    base === 'number' || base === 'bigint' ? base : `(typeof ${local})[keyof typeof ${local}]`;
  return [
    PLAIN_ORIGIN + origin,
    ...renderDoc(docs.get('')),
    `${exported}const ${local} = {`,
    ...indented([...properties, ...notes.map((text) => NOTE + text)]),
    '} as const;',
    `${exported}type ${local} = ${type};`,
    ...(exported ? [] : [`export { ${local} as ${name} };`]),
  ].join('\n');
}
