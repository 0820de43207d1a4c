import { askCPython } from './ask';
import { definitions } from './definitions';
import { differences } from './differences';
import { fitsTable, observe } from './observe';

const specs = definitions(Number(process.env.PYENUM_DEFINITIONS ?? 80));
const used = new Set();
const unexplained = [];
const agreed = new Map();
const agreedByTable = new Map();

const same = (a, b) => a === b || JSON.stringify(a) === JSON.stringify(b);

function compare(spec, theirs, isTable) {
  const ours = observe(spec, isTable);
  for (const key of new Set([...Object.keys(theirs), ...Object.keys(ours)])) {
    const [topic] = key.split(' ');
    const found = { spec, isTable, key, topic, python: theirs[key], pyenum: ours[key] };
    for (const difference of differences) {
      const rewritten = difference.rewrite?.(found) ?? found.python;
      if (!same(rewritten, found.python)) used.add(difference);
      found.python = rewritten;
    }
    if (same(found.python, found.pyenum)) {
      const counts = isTable ? agreedByTable : agreed;
      counts.set(topic, (counts.get(topic) ?? 0) + 1);
      continue;
    }
    const difference = differences.find(({ explains }) => explains?.(found));
    if (difference) used.add(difference);
    else unexplained.push(found);
    // When only one side could build the enum, there is nothing more to compare.
    if (key === 'define') break;
  }
}

beforeAll(() => {
  askCPython('observe.py', specs).forEach((theirs, i) => {
    compare(specs[i], theirs, false);
    if (fitsTable(specs[i])) compare(specs[i], theirs, true);
  });
});

test('every answer is CPython’s, or a listed difference', () => {
  expect(unexplained.slice(0, 3)).toEqual([]);
});

test.each(differences.map((difference) => [difference.title, difference]))(
  'still differs: %s',
  (_, difference) => expect(used.has(difference)).toBe(true),
);

test.each([
  ['classes and create', agreed],
  ['defineEnum', agreedByTable],
])('the run reaches every kind of question through %s', (_, counts) => {
  const topics = `define verify addAlias addValueAlias members entries fromName hasName has fromValue
    json not iterate size isEmpty equals lt le gt ge is < or and xor contains without hasAny`;
  expect(topics.split(/\s+/).filter((topic) => !(counts.get(topic) > 50))).toEqual([]);
});
