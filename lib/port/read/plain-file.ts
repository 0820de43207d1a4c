/* What a plain file declares. All below its headline is the command's, so there is no code to keep. */
import type * as ast from '@babel/types';
import type { ExistingDoc, ExistingEnum, ExistingFile } from '../model/existing.js';
import { PLAIN_ENUM, plainMember, type Labels, type Member } from '../model/file.js';
import { MISSING, NOTE, PLAIN_ORIGIN } from '../model/format.js';
import { docLinesIn, takeUpTo, textsAfter } from './comments.js';
import { keyOf, meaningOf, readValue, type Surroundings } from './expressions.js';
import { declarationIn, exportsOf, isRenamingOrEmpty } from './statements.js';

type Body = ast.ObjectExpression | ast.TSEnumDeclaration;

/** `marker` is the position of the headline. */
export function readPlainFile(
  text: string,
  format: number,
  file: ast.File,
  marker: number,
): ExistingFile {
  const around = { text, format, classes: new Set<string>() };
  const { body } = file.program;
  const comments = [...file.comments!];
  const exportedAs = exportsOf(body);
  const enums = new Map<string, ExistingEnum>();
  const strayLines: number[] = [];

  for (const statement of body) {
    const own = takeUpTo(comments, statement.end!);
    const node = declarationIn(statement);
    const [local, object] = enumIn(node) ?? [];
    const table = node !== statement ? labelsIn(node, around) : undefined;
    const labelled = table && enums.get(table.owner);
    const typed = node.type === 'TSTypeAliasDeclaration' && enums.get(node.id.name);
    const isExported = (name: string): boolean => node !== statement || exportedAs.has(name);
    if (local && object && !enums.has(local)) {
      enums.set(local, {
        ...readObject(object, own, around),
        name: exportedAs.get(local) ?? local,
        local,
        isExported: isExported(local),
      });
    } else if (typed && typed.base === '' && isExported(typed.local)) {
      enums.set(typed.local, { ...typed, base: baseFor(node) });
    } else if (labelled && !labelled.labels) {
      enums.set(labelled.local, { ...labelled, labels: table.labels });
    } else if (!isRenamingOrEmpty(statement)) {
      strayLines.push(statement.loc!.start.line);
    }
  }

  return {
    format,
    isPlain: true,
    head: headOf(text, file, marker),
    headParts: undefined,
    missing: textsAfter(MISSING, file.comments!),
    enums: [...enums.values()],
    functions: undefined,
    strayLines,
  };
}

/** The text up to the end of the headline, without any import that stands above it. */
function headOf(text: string, { program, comments }: ast.File, marker: number): string {
  const head = text.slice(0, comments!.find(({ start }) => start === marker)!.end);
  return program.body
    .filter(({ end }) => end! <= marker)
    .reduceRight(
      (rest, { start, end }) => rest.slice(0, start!) + rest.slice(end!).trimStart(),
      head,
    );
}

/** Each member or property, with its key and its value. */
function entriesOf(body: Body): { node: ast.Node; key: string; value: ast.Node }[] {
  const nodes = body.type === 'ObjectExpression' ? body.properties : body.members;
  return nodes.map((node) => {
    let [name, value]: [ast.Node, ast.Node] = [node, node];
    if (node.type === 'ObjectProperty') [name, value] = [node.key, node.value];
    if (node.type === 'TSEnumMember') [name, value] = [node.id, node.initializer ?? node];
    return { node, key: keyOf(name) ?? meaningOf(name), value };
  });
}

/** For `const SizeLabels: Record<Size, string> = { ... }`, whose owner is `Size`. */
function labelsIn(
  node: ast.Node,
  around: Surroundings,
): { owner: string; labels: Labels } | undefined {
  if (node.type !== 'VariableDeclaration' || node.declarations.length > 1) return undefined;
  const { id, init } = node.declarations[0]!;
  const declared = around.text.slice(id.start!, id.end!).replace(/\s/g, '');
  const [, name, owner] = /^(.+):Record<(.+),string>$/.exec(declared) ?? [];
  if (!name || !owner || init?.type !== 'ObjectExpression') return undefined;
  const texts = new Map(entriesOf(init).map(({ key, value }) => [key, readValue(value, around)]));
  return { owner, labels: { name, texts } };
}

/** The name and the body of `enum Name { ... }` or `const Name = { ... } as const`. */
function enumIn(node: ast.Node): [string, Body] | undefined {
  if (node.type === 'TSEnumDeclaration' && !node.const && !node.declare)
    return [node.id.name, node];
  if (node.type !== 'VariableDeclaration' || node.declarations.length > 1) return undefined;
  const { id, init } = node.declarations[0]!;
  if (init?.type !== 'TSAsExpression' || init.expression.type !== 'ObjectExpression')
    return undefined;
  const type = init.typeAnnotation;
  const isConstant = type.type === 'TSTypeReference' && keyOf(type.typeName) === 'const';
  return isConstant ? [meaningOf(id), init.expression] : undefined;
}

/** See `PortedEnum.base`. */
function baseFor({ id, typeAnnotation: type }: ast.TSTypeAliasDeclaration): string {
  if (type.type === 'TSNumberKeyword') return 'number';
  if (type.type === 'TSBigIntKeyword') return 'bigint';
  const isOfObject = (part: ast.TSType): boolean =>
    part.type === 'TSParenthesizedType'
      ? isOfObject(part.typeAnnotation)
      : part.type === 'TSTypeQuery' && keyOf(part.exprName) === id.name;
  const isUnion =
    type.type === 'TSIndexedAccessType' &&
    type.indexType.type === 'TSTypeOperator' &&
    [type.objectType, type.indexType.typeAnnotation].every(isOfObject);
  return isUnion ? 'union' : 'another type';
}

/** `comments` run from the statement before the object to its end. */
function readObject(
  object: Body,
  comments: ast.Comment[],
  around: Surroundings,
): Omit<ExistingEnum, 'name' | 'local'> {
  const [origin, notes] = [textsAfter(PLAIN_ORIGIN, comments).at(-1), textsAfter(NOTE, comments)];
  const members = new Map<string, Member>();
  const docs = new Map<string, ExistingDoc>();
  const flaws: string[] = [];

  function readDoc(key: string, { start, loc }: ast.Node): void {
    const above = takeUpTo(comments, start!).at(-1);
    const lines = above && docLinesIn(above);
    if (lines) docs.set(key, { lines, isSigned: true, line: loc!.start.line });
  }

  readDoc('', object);
  for (const { node, key, value } of entriesOf(object)) {
    if (members.has(key)) flaws.push(`second ${key}`);
    const aliased = value.type === 'Identifier' ? members.get(value.name) : undefined;
    members.set(key, aliased ?? plainMember(readValue(value, around)));
    readDoc(key, node);
  }
  const line = object.loc!.start.line;
  return {
    ...PLAIN_ENUM,
    origin,
    // The base of an object is set later, from the type alias that follows it.
    base: object.type === 'TSEnumDeclaration' ? 'enum' : '',
    members,
    docs,
    notes,
    flaws,
    line,
    ownNames: new Set(),
    hasOwnStatics: false,
  };
}
