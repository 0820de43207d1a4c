/* Takes a ported file apart, into what it declares and what its owner wrote. Nothing is run. */
import { parse } from '@babel/parser';
import type * as ast from '@babel/types';
import { Failure } from '../failure.js';
import { beginning, ending, FORMAT, MARKER, ORIGIN, type Place } from '../model/format.js';
import { keyOf, nodesIn } from './expressions.js';
import { isMark, isWithin, regionsOf, textOf, type Located } from './marks.js';
import { keyFor, readClass, sealingIn, type Declarations } from './class.js';
import { readComments, type Comments } from './comments.js';
import { BASES, ownImportIn, readHead, type Head } from './head.js';

export interface PortedClass extends Declarations, Pick<Comments, 'origin' | 'notes' | 'docs'> {
  /** The name that it is exported under. */
  readonly name: string;
  readonly line: number;
  /** Undefined if the class has no marks. */
  readonly ownCode: string | undefined;
  /** The methods and fields in that code, by `keyFor`. */
  readonly ownNames: ReadonlySet<string>;
  /** Some of that code runs as the class is defined. */
  readonly hasOwnStatics: boolean;
  /** The owner has moved the call of `enumeration` from its static block to after the class. */
  readonly sealsAfter: boolean;
}

export interface PortedFile {
  readonly format: number;
  readonly head: Head;
  /** Undefined if the file has no marks for them. */
  readonly functions: string | undefined;
  readonly classes: PortedClass[];
  /** The names that the owner's code uses. */
  readonly ownWords: ReadonlySet<string>;
  /** Those of our names that the owner imports below the classes. */
  readonly importedBelow: ReadonlySet<string>;
  /** The lines of code and comments that the command did not write, and that no marked place holds. */
  readonly strayLines: number[];
}

const startOf = (statement: ast.Statement): number =>
  Math.min(statement.start!, enumClassIn(statement)?.decorators?.[0]?.start ?? Infinity);

/** The marker's position, if only comments, directives and imports come before it. */
export function findMarker(text: string): number | undefined {
  const leading =
    /\s+|\/\/.*|#!.*|\/\*[^]*?\*\/|(['"])use \w+\1;?|import\b[^'"();]*(['"]).*?\2(\s*with\s*\{[^}]*\})?;?/y;
  while (!text.startsWith(MARKER, leading.lastIndex)) {
    if (!leading.test(text)) return undefined;
  }
  return leading.lastIndex;
}

export function assertNoConflict(path: string, text: string): void {
  const marker = /^(<{7}|>{7})( |$)/m.exec(text);
  if (!marker) return;
  throw new Failure(
    `${path}, line ${lineAt(text, marker.index)}: this is a conflict marker from a merge; keep your own ` +
      'code from both sides and the rest from either, and run the command again',
  );
}

const lineAt = (text: string, position: number): number =>
  text.slice(0, position).split('\n').length;

function enumClassIn(statement: ast.Statement): ast.ClassDeclaration | undefined {
  const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
  const isEnum =
    node?.type === 'ClassDeclaration' && BASES.test(keyOf(node.superClass ?? node) ?? '');
  return isEnum ? node : undefined;
}

/** Where the first ported class starts. The owner may have enums of their own above it. */
function endOfHead(
  text: string,
  body: ast.Statement[],
  comments: ast.Comment[],
  format: number,
): number {
  const ours = comments.find((each) => textOf(each).startsWith(ORIGIN) || isMark(each, 'methods'));
  const first = body.find((each) =>
    format > 1 ? ours && isWithin(ours, each) : enumClassIn(each),
  );
  if (first) return startOf(first);
  return comments.find((each) => textOf(each) === beginning('functions'))?.start ?? text.length;
}

/** `path` is for messages. The text must have the marker. */
export function readPortedFile(path: string, text: string): PortedFile {
  const format = Number(
    /^ Format (\d+)\./.exec(text.slice(findMarker(text)! + MARKER.length))?.[1] ?? 1,
  );
  if (format > FORMAT) {
    throw new Failure(`${path} is in format ${format}, from a later pyenum; upgrade the package`);
  }
  const { program, comments: all } = parseTypeScript(path, text);
  const head = readHead(text, program.body, all!, endOfHead(text, program.body, all!, format));
  const isBelow = ({ start }: Located): boolean => start! >= head.text.length;
  const below = all!.filter(isBelow);
  const regions = regionsOf(
    path,
    text,
    head.hoisted ? withMarkPutBack(below, program.body, head) : below,
  );
  const isOutside = (node: Located): boolean =>
    isBelow(node) && !regions.some((region) => isWithin(node, region));
  const statements = program.body.filter(isOutside);
  const comments = below.filter(isOutside);

  const unclaimed = new Set(regions);
  const claim = (place: Place, container: Located): string | undefined => {
    const own = regions.filter((region) => region.place === place && isWithin(region, container));
    for (const region of own) unclaimed.delete(region);
    return own.length > 0 ? own.map(({ code }) => code).join('') : undefined;
  };
  const locals = new Set(statements.flatMap((each) => enumClassIn(each)?.id!.name ?? []));
  const sealings = statements
    .flatMap((each) => sealingIn(each) ?? [])
    .filter(({ subject }) => locals.has(subject!));
  const exportedAs = exportsOf(statements);
  const own: ast.Node[] = program.body.filter(
    (each) => !isOutside(each) && each.type !== 'ImportDeclaration',
  );
  const strangers: Located[] = [];
  const classes: PortedClass[] = [];
  let read = 0;

  for (const statement of statements) {
    const node = enumClassIn(statement);
    if (!node) {
      if (!isPlumbing(statement) && !sealings.some((each) => each.node === statement))
        strangers.push(statement);
      continue;
    }
    const from = read;
    while (comments[read] && comments[read]!.end! <= statement.end!) read++;
    const elements = node.body.body.filter(isOutside);
    const ownElements = node.body.body.filter((element) => !isOutside(element));
    const { marked, strayComments, ...remarks } = readComments(
      comments.slice(from, read),
      startOf(statement),
      elements,
    );
    const local = node.id!.name;
    const after = sealings.find(
      ({ subject, node: { start } }) => subject === local && start! > node.start!,
    );
    const declarations = readClass(node, elements, marked, after, {
      text,
      format,
      classes: locals,
    });
    if (node !== statement || exportedAs.has(local)) declarations.facts.set('export', '');
    strangers.push(...declarations.strangers, ...strayComments);
    own.push(...ownElements);
    classes.push({
      ...declarations,
      ...remarks,
      name: exportedAs.get(local) ?? local,
      line: node.id!.loc!.start.line,
      ownCode: claim('methods', node),
      hasOwnStatics: ownElements.some(
        (each) => each.type === 'StaticBlock' || ('value' in each && each.static),
      ),
      sealsAfter: after !== undefined,
      ownNames: new Set([
        ...ownElements.flatMap((each) =>
          'key' in each ? keyFor(keyOf(each.key) ?? '', !!each.static) : [],
        ),
        ...namespaceExportsOf(program.body, local).map((name) => keyFor(name, true)),
      ]),
    });
  }

  const functions = claim('functions', { start: 0, end: text.length });
  strangers.push(...comments.slice(read).filter((each) => !isMark(each)));
  strangers.push(...[...unclaimed].filter(({ code }) => code.trim()));
  const lower = program.body
    .filter(isBelow)
    .flatMap((each) => ownImportIn(each, text, [])?.specifiers ?? []);
  return {
    format,
    head,
    functions,
    classes,
    ownWords: new Set(
      own.flatMap(nodesIn).flatMap((each) => (each.type === 'Identifier' ? each.name : [])),
    ),
    importedBelow: new Set(lower.flatMap(({ ours }) => ours ?? [])),
    strayLines: strangers
      .map(({ start }) => start!)
      .sort((a, b) => a - b)
      .slice(0, 10)
      .map((start) => lineAt(text, start)),
  };
}

/** What the owner has added to a class through a namespace of its name. */
function namespaceExportsOf(body: ast.Statement[], local: string): string[] {
  const exported = (node: ast.Node): ast.Node[] =>
    node.type === 'ExportNamedDeclaration' && node.declaration ? [node.declaration] : [];
  return body
    .flatMap((each) => [each, ...exported(each)])
    .flatMap((each) =>
      each.type === 'TSModuleDeclaration' &&
      keyOf(each.id) === local &&
      each.body?.type === 'TSModuleBlock'
        ? each.body.body.flatMap(exported)
        : [],
    )
    .flatMap((each): ast.Node[] =>
      each.type === 'VariableDeclaration' ? each.declarations : [each],
    )
    .flatMap((each) => ('id' in each && each.id && keyOf(each.id)) || []);
}

/** The owner's functions then start where our last statement ends. */
function withMarkPutBack(
  comments: ast.Comment[],
  body: ast.Statement[],
  head: Head,
): ast.Comment[] {
  const lastMark = comments.filter((each) => textOf(each) === ending('methods')).at(-1);
  let index = body.findIndex((each) => lastMark && isWithin(lastMark, each));
  while (body[index + 1] && (isPlumbing(body[index + 1]!) || sealingIn(body[index + 1]))) index++;
  const end = body[index]?.end ?? head.text.length;
  const loc = body[index]?.loc ?? undefined;
  const mark: ast.Comment = {
    type: 'CommentLine',
    value: beginning('functions').slice(2),
    start: end,
    end,
    loc,
  };
  return [...comments, mark].sort((a, b) => a.start! - b.start!);
}

function parseTypeScript(path: string, text: string): ast.File {
  try {
    return parse(text, {
      sourceType: 'module',
      plugins: ['typescript', 'decorators-legacy', 'decoratorAutoAccessors'],
      attachComment: false,
      // What the compiler would refuse, such as a duplicate, is its business.
      errorRecovery: true,
    });
  } catch (error) {
    throw new Failure(`cannot read ${path}: ${(error as Error).message}; correct its syntax first`);
  }
}

/** A class whose name would shadow another is exported as in `export { Flag_ as Flag }`. */
function exportsOf(statements: ast.Statement[]): Map<string, string> {
  const specifiers = statements.flatMap((each): ast.Node[] =>
    each.type === 'ExportNamedDeclaration' && !each.source ? each.specifiers : [],
  );
  return new Map(
    specifiers
      .filter((each) => each.type === 'ExportSpecifier')
      .map(({ local: { name }, exported }) => [name, name.endsWith('_') ? keyOf(exported)! : name]),
  );
}

/** Such an export, or a stray semicolon. */
function isPlumbing(statement: ast.Statement): boolean {
  if (statement.type !== 'ExportNamedDeclaration') return statement.type === 'EmptyStatement';
  const renamed = [...exportsOf([statement]).keys()].filter((local) => local.endsWith('_'));
  return (
    !statement.declaration && !statement.source && renamed.length === statement.specifiers.length
  );
}
