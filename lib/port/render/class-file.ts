/* The model as a file of classes, with marked places for the owner's code. */
import type { PortedEnum, PortedFile } from '../model/file.js';
import { beginning, ending, NOTE, ORIGIN, signatureOf } from '../model/format.js';
import { propertyAccess, propertyKey, stringLiteral } from '../model/syntax.js';
import { indented, renderDoc, renderTop } from './lines.js';
import { renderMembers } from './members.js';
import { renderMethod } from './methods.js';
import { renderValue } from './values.js';

export function renderClassFile(file: PortedFile): string {
  const { enums, functions = '' } = file;
  const foot = `${beginning('functions')}\n${functions}${ending('functions')}`;
  return `${[renderTop(file), ...enums.map(renderClass), foot].join('\n\n')}\n`;
}

/**
 * The owner's code comes after the static block, so that its statics can look members up, and one
 * that holds a member is no alias.
 */
function renderClass(ported: PortedEnum): string {
  const { name, local, origin, base, isWide, printedName, sealsAfter, notes, ownCode } = ported;
  const sealing = (subject: string): string =>
    `enumeration(${subject}, { name: ${stringLiteral(printedName ?? local)} });`;
  const sections = [
    renderStatics(ported),
    renderMembers(ported),
    ...renderFields(ported),
    ...[...ported.methods.values()].map((method) => renderMethod(method, ported)),
    sealsAfter ? [] : ['static {', `  ${sealing('this')}`, '}'],
    [...notes.map((text) => NOTE + text), beginning('methods')],
  ].filter((section) => section.length > 0);
  const doc = ported.docs.get('');
  return [
    ...renderDoc(doc),
    `${name === local ? 'export ' : ''}class ${local} extends ${base}<typeof ${local}${isWide ? ', bigint' : ''}> {`,
    ...indented([
      ORIGIN + origin,
      ...(doc?.isSigned ? [signatureOf(doc.lines)] : []),
      ...sections.flatMap((section, i) => (i > 0 ? ['', ...section] : section)),
    ]),
    `${ownCode ?? ''}  ${ending('methods')}`,
    '}',
    ...(sealsAfter ? [sealing(local)] : []),
    ...(name === local ? [] : [`export { ${local} as ${name} };`]),
  ].join('\n');
}

function renderStatics({ statics }: PortedEnum): string[] {
  return [...statics].map(
    ([name, value]) =>
      `static ${name === 'boundary' ? 'override ' : ''}readonly ${name} = ${renderValue(value)};`,
  );
}

/** Two sections: the fields' declarations, and the constructor that fills them. */
function renderFields(ported: PortedEnum): string[][] {
  const fields = [...ported.fields];
  if (fields.length === 0) return [];
  const parameters = fields.map(([, { parameter, type }]) => `${parameter}: ${type.source}`);
  const oneLine = `constructor(${parameters.join(', ')}) {`;
  const heading =
    oneLine.length > 96
      ? ['constructor(', ...indented(parameters.map((each) => `${each},`)), ') {']
      : [oneLine];
  const assignments = fields.map(
    ([name, { parameter }]) => `${propertyAccess('this', name)} = ${parameter};`,
  );
  return [
    fields.map(([name, { type }]) => `readonly ${propertyKey(name)}: ${type.source};`),
    [...heading, ...indented(['super();', ...assignments]), '}'],
  ];
}
