// The reference against the API reports.
import ts from 'typescript';
import { readPage } from './samples';

const reference = readPage('docs/api.md');
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, name]) => name);

/** The names and signatures in the first column, under these headings. */
function cellsUnder(...headings) {
  const sections = reference
    .split(/^#+ /m)
    .filter((section) => headings.some((heading) => section.startsWith(`${heading}\n`)));
  return matches(sections.join(''), /^\| \[(.*?)\]\(/gm).flatMap((cell) =>
    matches(cell, /`(.+?)`/g),
  );
}

const nameIn = (signature) => signature.split('(')[0];
const listedUnder = (...headings) => cellsUnder(...headings).map(nameIn);

/** The ways to write each function and method of the report, with its result and without. */
function signaturesIn(report) {
  const file = ts.createSourceFile('a.ts', /```ts([^]*)```/.exec(report)[1], 'latest', true);
  const functions = file.statements
    .flatMap((statement) => statement.members ?? statement)
    .filter((node) => ts.isFunctionLike(node) && node.name && !ts.isAccessor(node));
  const overloads = functions.map(({ name, parameters, type }) => ({
    name: name.getText(),
    result: type?.getText(),
    list: parameters
      .map((each) => /^[.\w]+\??/.exec(each.getText())[0])
      .filter((each) => each !== 'this'),
  }));
  return overloads.flatMap(({ name, result, list }) => {
    // A last parameter is optional too if another overload lacks it.
    const shorter = list.slice(0, -1).join();
    const isOptional = overloads.some(
      (other) =>
        other.name === name && other.list.filter((each) => !each.endsWith('?')).join() === shorter,
    );
    const endings = isOptional ? ['', '?'] : [''];
    const calls = endings.map((ending) => `${name}(${list.join(', ')}${ending})`);
    return calls.flatMap((call) => [call, `${call}: ${result}`]);
  });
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
])(
  '%s is listed in full with its signatures, and nothing else is',
  (entry, folder, types, subheadings) => {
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
    const signatures = signaturesIn(report);
    const isWrong = (cell) =>
      signatures.map(nameIn).includes(nameIn(cell))
        ? !signatures.includes(cell)
        : cell.includes('(');
    expect(cellsUnder(`\`${entry}\``, ...subheadings).filter(isWrong)).toEqual([]);
    // `length` is typed as that of any function.
    expect(listed.filter((name) => ![...exported, ...properties, 'length'].includes(name))).toEqual(
      [],
    );
  },
);

test('the linter’s page has every rule', () => {
  const rules = matches(
    readPage('etc/pyenum-eslint.api.md').match(/rules: Record<.*/)[0],
    /'(.+?)'/g,
  );
  const headings = matches(readPage('docs/linter.md'), /^#+ `?([\w-]+)`?$/gm);
  expect(rules.length).toBeGreaterThan(0);
  expect(rules.filter((rule) => !headings.includes(rule))).toEqual([]);
});
