/* Takes a file of classes apart: into what it declares, what its owner wrote, and what is stray. */
import type * as ast from '@babel/types';
import type { ExistingEnum, ExistingFile } from '../model/existing.js';
import { keyFor } from '../model/file.js';
import { beginning, ending, MISSING, type Place } from '../model/format.js';
import { readClass } from './class.js';
import { readComments, takeUpTo, textsAfter } from './comments.js';
import { keyOf, nodesIn } from './expressions.js';
import { pyenumImportIn, readHead } from './head.js';
import { isMark, isWithin, lineAt, regionsOf, textOf, type Located } from './marks.js';
import { sealingIn } from './sealing.js';
import {
  enumClassIn,
  exportsOf,
  isRenamingOrEmpty,
  namespaceExportsOf,
  startOf,
} from './statements.js';

const SHOWN_STRAYS = 10;

export function readClassFile(
  path: string,
  text: string,
  format: number,
  { program: { body }, comments: all }: ast.File,
): ExistingFile {
  const { head, headParts } = readHead(text, body, all!, format);
  const isBelowHead = ({ start }: Located): boolean => start! >= head.length;
  const below = all!.filter(isBelowHead);
  const marks = headParts.hoistedMark ? withMarkPutBack(below, body, head) : below;
  const regions = regionsOf(path, text, marks);
  /** It is neither in the head nor in a marked place, so only the command should write it. */
  const isGenerated = (node: Located): boolean =>
    isBelowHead(node) && !regions.some((region) => isWithin(node, region));
  const statements = body.filter(isGenerated);
  const missing = textsAfter(MISSING, below.filter(isGenerated));
  const comments = below.filter((each) => isGenerated(each) && !textOf(each).startsWith(MISSING));

  const unclaimed = new Set(regions);
  function codeIn(place: Place, container: Located): string | undefined {
    const own = regions.filter((region) => region.place === place && isWithin(region, container));
    for (const region of own) unclaimed.delete(region);
    return own.length > 0 ? own.map(({ code }) => code).join('') : undefined;
  }

  const classes = new Set(statements.flatMap((each) => enumClassIn(each)?.id!.name ?? []));
  const sealings = statements
    .flatMap((each) => sealingIn(each) ?? [])
    .filter(({ subject }) => classes.has(subject!));
  const exportedAs = exportsOf(statements);
  const ownNodes: ast.Node[] = body.filter(
    (each) => !isGenerated(each) && each.type !== 'ImportDeclaration',
  );
  const strays: Located[] = [];
  const enums: ExistingEnum[] = [];

  for (const statement of statements) {
    const node = enumClassIn(statement);
    if (!node) {
      const isSealing = sealings.some((each) => each.node === statement);
      if (!isSealing && !isRenamingOrEmpty(statement)) strays.push(statement);
      continue;
    }
    const local = node.id!.name;
    const elements = node.body.body.filter(isGenerated);
    const ownElements = node.body.body.filter((element) => !isGenerated(element));
    const { marked, strayComments, ...remarks } = readComments(
      takeUpTo(comments, statement.end!),
      startOf(statement),
      elements,
    );
    const after = sealings.find((each) => each.subject === local && each.node.start! > node.start!);
    const found = readClass(node, elements, marked, after, { text, format, classes });
    strays.push(...found.strays, ...strayComments);
    ownNodes.push(...ownElements);
    enums.push({
      ...found.declarations,
      ...remarks,
      name: exportedAs.get(local) ?? local,
      local,
      isExported: node !== statement || exportedAs.has(local),
      sealsAfter: after !== undefined,
      line: node.id!.loc!.start.line,
      ownCode: codeIn('methods', node),
      hasOwnStatics: ownElements.some(
        (each) => each.type === 'StaticBlock' || ('value' in each && each.static),
      ),
      ownNames: new Set([
        ...ownElements.flatMap((each) =>
          'key' in each ? keyFor(keyOf(each.key) ?? '', !!each.static) : [],
        ),
        ...namespaceExportsOf(body, local).map((name) => keyFor(name, true)),
      ]),
    });
  }

  const functions = codeIn('functions', { start: 0, end: text.length });
  strays.push(
    ...comments.filter((each) => !isMark(each)),
    ...[...unclaimed].filter(({ code }) => code.trim()),
  );
  const importedBelow = body
    .filter(isBelowHead)
    .flatMap((each) => pyenumImportIn(each, text, [])?.specifiers ?? [])
    .flatMap(({ ours }) => ours ?? []);
  const ownWords = ownNodes
    .flatMap(nodesIn)
    .flatMap((each) => (each.type === 'Identifier' ? each.name : []));
  return {
    format,
    isPlain: false,
    head,
    headParts: { ...headParts, ownWords: new Set(ownWords), importedBelow: new Set(importedBelow) },
    missing,
    enums,
    functions,
    strayLines: strays
      .map(({ start }) => start!)
      .sort((a, b) => a - b)
      .slice(0, SHOWN_STRAYS)
      .map((start) => lineAt(text, start)),
  };
}

/** After a sorter has moved the mark of the owner's functions, they start where our code ends. */
function withMarkPutBack(
  comments: ast.Comment[],
  body: ast.Statement[],
  head: string,
): ast.Comment[] {
  const lastMark = comments.filter((each) => textOf(each) === ending('methods')).at(-1);
  let index = body.findIndex((each) => lastMark && isWithin(lastMark, each));
  while (body[index + 1] && (isRenamingOrEmpty(body[index + 1]!) || sealingIn(body[index + 1])))
    index++;
  const end = body[index]?.end ?? head.length;
  const mark: ast.Comment = {
    type: 'CommentLine',
    value: beginning('functions').slice(2),
    start: end,
    end,
    loc: body[index]?.loc ?? undefined,
  };
  return [...comments, mark].sort((a, b) => a.start! - b.start!);
}
