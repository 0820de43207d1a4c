import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../fixtures/scratch';

export const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

export const readPage = (page) => readFileSync(join(ROOT, page), 'utf8');

/** Turns `x; // => text` and `x; // throws text` into calls of the checks in check.mts. */
function withChecks(code) {
  return code.replace(
    /^( *)(\S.*);(?: |\n *)\/\/ (=>|throws) (.*)$/gm,
    (_, indent, expression, kind, text) =>
      kind === '=>'
        ? `${indent}shows(${expression}, ${JSON.stringify(text)});`
        : `${indent}throws(() => ${expression}, ${JSON.stringify(text)});`,
  );
}

/**
 * The programs of a page. A block with an import starts one, and any other block continues the
 * last. A first block tagged `compat` needs the packages of spec/compat, and runs there.
 */
export function samplesOf(page) {
  const samples = [];
  for (const [, extension, tags, code] of readPage(page).matchAll(
    /^```(tsx?)\b(.*)\n([^]*?)^```/gm,
  )) {
    if (/^import /m.test(code)) {
      samples.push({
        name: `${page.replace(/^docs\/|\.md$/g, '')}-${samples.length + 1}`,
        extension,
        tags: tags.split(' '),
        code: "import { shows, throws } from './check.mjs';\n",
      });
    }
    samples.at(-1).code += withChecks(code);
  }
  return samples;
}
