/* Takes a ported file apart, into what it declares and what its owner wrote. Nothing is run. */
import { parse } from '@babel/parser';
import type * as ast from '@babel/types';
import { Failure } from '../failure.js';
import { beginning, ending, FORMAT, MARKER, ORIGIN, type Place } from '../format.js';
import { keyOf } from './expressions.js';
import { readClass, type Declarations } from './read-class.js';

export interface PortedClass extends Declarations {
  /** The name that it is exported under. */
  readonly name: string;
  /** Format 1 has none. */
  readonly origin: string | undefined;
  readonly ownCode: string;
  /** The names of the methods and fields in that code. */
  readonly ownNames: ReadonlySet<string>;
}

export interface PortedFile {
  readonly format: number;
  /** What stands above the marker, such as a licence. */
  readonly header: string;
  readonly imports: string;
  readonly functions: string;
  readonly classes: PortedClass[];
  /** The lines of code that the command did not write, and that no marked place holds. */
  readonly strayLines: number[];
}

type Located = { start?: number | null; end?: number | null };

interface Region {
  readonly place: Place;
  readonly start: number;
  readonly end: number;
  readonly code: string;
}

const PLACES: Place[] = ['imports', 'methods', 'functions'];
const BASES = /^(Int|Str|Ordered)?Enum$|^(Int)?Flag$/;

const isWithin = (inner: Located, outer: Located): boolean =>
  outer.start! <= inner.start! && inner.end! <= outer.end!;
const textOf = (comment: ast.Comment): string => `//${comment.value.trimEnd()}`;

/** The marker's position, if only comments and directives come before it. */
export function findMarker(text: string): number | undefined {
  const leading = /\s+|\/\/.*|#!.*|\/\*[^]*?\*\/|(['"])use \w+\1;?/y;
  while (!text.startsWith(MARKER, leading.lastIndex)) {
    if (!leading.test(text)) return undefined;
  }
  return leading.lastIndex;
}

/** `path` is for messages. The text must have the marker. */
export function readPortedFile(path: string, text: string): PortedFile {
  const markerAt = findMarker(text)!;
  const format = Number(/^ Format (\d+)\./.exec(text.slice(markerAt + MARKER.length))?.[1] ?? 1);
  if (format > FORMAT) {
    throw new Failure(`${path} is in format ${format}, from a later pyenum; upgrade the package`);
  }
  const { program, comments } = parseTypeScript(path, text);
  const regions = regionsOf(path, text, comments ?? []);
  const isOutside = (node: Located): boolean => !regions.some((region) => isWithin(node, region));
  const statements = program.body.filter(isOutside);
  const exportedAs = renamedExports(statements);
  const unclaimed = new Set(regions);
  const claim = (place: Place, container: Located): string => {
    const own = regions.filter((region) => region.place === place && isWithin(region, container));
    for (const region of own) unclaimed.delete(region);
    return own.map(({ code }) => code).join('');
  };

  const strangers: ast.Node[] = [];
  const classes: PortedClass[] = [];
  for (const statement of statements) {
    const node = statement.type === 'ExportNamedDeclaration' ? statement.declaration : statement;
    if (node?.type !== 'ClassDeclaration' || !BASES.test(keyOf(node.superClass ?? node) ?? '')) {
      if (!isPlumbing(statement)) strangers.push(statement);
      continue;
    }
    const origin = comments?.find(
      (each) => isWithin(each, node) && textOf(each).startsWith(ORIGIN),
    );
    const elements = node.body.body;
    const declarations = readClass(node, elements.filter(isOutside));
    const ownElements = elements.filter((element) => !isOutside(element));
    strangers.push(...declarations.strangers);
    classes.push({
      ...declarations,
      name: exportedAs.get(node.id!.name) ?? node.id!.name,
      origin: origin && textOf(origin).slice(ORIGIN.length),
      ownCode: claim('methods', node),
      ownNames: new Set(ownElements.flatMap((each) => ('key' in each && keyOf(each.key)) || [])),
    });
  }

  const whole = { start: 0, end: text.length };
  const [imports, functions] = [claim('imports', whole), claim('functions', whole)];
  const strayStarts = [...strangers, ...[...unclaimed].filter(({ code }) => code.trim())];
  const strayLines = strayStarts.map(({ start }) => text.slice(0, start!).split('\n').length);
  return { format, header: text.slice(0, markerAt), imports, functions, classes, strayLines };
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

function regionsOf(path: string, text: string, comments: ast.Comment[]): Region[] {
  const regions: Region[] = [];
  let open: { place: Place; comment: ast.Comment } | undefined;
  const unpaired = ({ loc }: ast.Comment): Failure =>
    new Failure(`${path}, line ${loc!.start.line}: this mark has lost its partner; put that back`);

  for (const comment of comments) {
    const begun = PLACES.find((place) => textOf(comment) === beginning(place));
    const ended = PLACES.find((place) => textOf(comment) === ending(place));
    if (begun && open) throw unpaired(open.comment);
    if (begun) open = { place: begun, comment };
    if (!ended) continue;
    if (open?.place !== ended) throw unpaired(open?.comment ?? comment);
    const [start, end] = [open.comment.end!, comment.start!];
    const code = text.slice(start + 1, end).replace(/[ \t]*$/, '');
    regions.push({ place: ended, start, end, code: /(^|\n)$/.test(code) ? code : `${code}\n` });
    open = undefined;
  }
  if (open) throw unpaired(open.comment);
  return regions;
}

/** For a class whose name would shadow another: `export { Flag_ as Flag }`. */
function renamedExports(statements: ast.Statement[]): Map<string, string> {
  const specifiers = statements.flatMap((each): ast.Node[] =>
    each.type === 'ExportNamedDeclaration' ? each.specifiers : [],
  );
  return new Map(
    specifiers
      .filter((each) => each.type === 'ExportSpecifier')
      .filter(({ local }) => local.name.endsWith('_'))
      .map(({ local, exported }) => [local.name, keyOf(exported)!]),
  );
}

/** The import of the bases, such an export, or a stray semicolon. */
function isPlumbing(statement: ast.Statement): boolean {
  if (statement.type === 'ImportDeclaration') {
    const names = statement.specifiers.map(({ local }) => local.name);
    const isOurs = (name: string): boolean => name === 'enumeration' || BASES.test(name);
    return statement.source.value === 'pyenum' && names.every(isOurs);
  }
  if (statement.type !== 'ExportNamedDeclaration') return statement.type === 'EmptyStatement';
  const isRenaming = renamedExports([statement]).size === statement.specifiers.length;
  return !statement.declaration && !statement.source && isRenaming;
}
