// The reference against the API reports.
import { readPage } from './samples';

const reference = readPage('docs/api.md');
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** The names in the first column, under the headings that start so. */
function listedUnder(...headings) {
  const sections = reference
    .split(/^#+ /m)
    .filter((section) => headings.some((heading) => section.startsWith(`${heading}\n`)));
  return matches(sections.join(''), /^\| \[(.*?)\]/gm).flatMap((cell) => matches(cell, /`(.+?)`/g));
}

function propertiesOf(report, name) {
  const [body] = report.match(new RegExp(`^export (class|interface) ${name}\\b[^]*?^}`, 'm'));
  const names = matches(body, /^ {4}(?:static |readonly |get )*(\w+)[<(:?]/gm);
  return names.filter((each) => each !== 'constructor');
}

test.each([
  ['pyenum', 'core', ['Enum', 'Flag', 'Ordered'], ['On an enum', 'On a member']],
  ['pyenum/extras', 'extras', ['Codec', 'OpenEnum', 'Variant'], []],
  ['pyenum/model', 'model', [], []],
  ['pyenum/zod', 'zod', [], []],
])('%s is listed in full, and nothing else is', (entry, folder, types, subheadings) => {
  const report = readPage(`etc/${entry.replace('/', '-')}.api.md`);
  // These types are exported only for the compiler.
  const inferred = matches(readPage(`lib/${folder}/inferred.ts`), /\{([^}]*)\}/g)
    .join()
    .match(/\w+/g);
  const exported = matches(report, /^export \w+ (\w+)/gm).filter(
    (name) => !inferred.includes(name),
  );
  const properties = types.flatMap((name) => propertiesOf(report, name));
  const listed = listedUnder(`\`${entry}\``, ...subheadings);
  const shared = listedUnder('On an enum', 'On a member');

  expect(exported.filter((name) => !listed.includes(name))).toEqual([]);
  expect(properties.filter((name) => ![...listed, ...shared].includes(name))).toEqual([]);
  // `length` is typed as that of any function.
  expect(listed.filter((name) => ![...exported, ...properties, 'length'].includes(name))).toEqual(
    [],
  );
});

test('the linter’s page has every rule', () => {
  const rules = matches(
    readPage('etc/pyenum-eslint.api.md').match(/rules: Record<.*/)[0],
    /'(.+?)'/g,
  );
  const headings = matches(readPage('docs/linter.md'), /^#+ `?([\w-]+)`?$/gm);
  expect(rules.length).toBeGreaterThan(0);
  expect(rules.filter((rule) => !headings.includes(rule))).toEqual([]);
});
