/* What a file of plain objects declares. All of it is the command's, so there is no code to keep. */
import type * as ast from '@babel/types';
import type { ExistingDoc, ExistingEnum, ExistingFile } from '../model/existing.js';
import { PLAIN_ENUM, plainMember, type Member } from '../model/file.js';
import { MISSING, NOTE, PLAIN_HEADLINE, PLAIN_ORIGIN } from '../model/format.js';
import { docLinesIn, takeUpTo, textsAfter } from './comments.js';
import { keyOf, meaningOf, readValue, type Surroundings } from './expressions.js';
import { declarationIn, exportsOf, isRenamingOrEmpty } from './statements.js';

export function readPlainFile(text: string, format: number, file: ast.File): ExistingFile {
  const { body } = file.program;
  const comments = [...file.comments!];
  const exportedAs = exportsOf(body);
  const enums = new Map<string, ExistingEnum>();
  const strayLines: number[] = [];

  for (const statement of body) {
    const own = takeUpTo(comments, statement.end!);
    const node = declarationIn(statement);
    const [local, object] = constantIn(node) ?? [];
    const typed = node.type === 'TSTypeAliasDeclaration' && enums.get(node.id.name);
    const isExported = (name: string): boolean => node !== statement || exportedAs.has(name);
    if (local && object && !enums.has(local)) {
      enums.set(local, {
        ...readObject(object, own, { text, format, classes: new Set() }),
        name: exportedAs.get(local) ?? local,
        local,
        isExported: isExported(local),
      });
    } else if (typed && typed.base === '' && isExported(typed.local)) {
      enums.set(typed.local, { ...typed, base: baseFor(node) });
    } else if (!isRenamingOrEmpty(statement)) {
      strayLines.push(statement.loc!.start.line);
    }
  }

  return {
    format,
    isPlain: true,
    head: PLAIN_HEADLINE,
    headParts: undefined,
    missing: textsAfter(MISSING, file.comments!),
    enums: [...enums.values()],
    functions: undefined,
    strayLines,
  };
}

/** The name and the object of `const Name = { ... } as const`. */
function constantIn(node: ast.Node): [string, ast.ObjectExpression] | undefined {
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
  object: ast.ObjectExpression,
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
  for (const property of object.properties) {
    const [name, value] =
      property.type === 'ObjectProperty' ? [property.key, property.value] : [property, property];
    const key = keyOf(name) ?? meaningOf(name);
    if (members.has(key)) flaws.push(`second ${key}`);
    members.set(key, plainMember(readValue(value, around)));
    readDoc(key, property);
  }
  const line = object.loc!.start.line;
  return {
    ...PLAIN_ENUM,
    origin,
    base: '',
    members,
    docs,
    notes,
    flaws,
    line,
    ownNames: new Set(),
    hasOwnStatics: false,
  };
}
