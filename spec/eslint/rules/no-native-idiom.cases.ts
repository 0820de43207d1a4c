import { casesOf } from '../cases';

const { check, rewrites } = casesOf('no-native-idiom');

test('a member as a primitive', () =>
  check(`
    declare const mixed: Level | number, optional: Level | undefined;
    Number.isFinite(level); // reported: number
    Number.isInteger(optional); // reported: number
    Number.isFinite(level.value) && Number.isFinite(mixed) && Number(level);
    typeof level === 'number'; // reported: typeof
    'string' != typeof status; // reported: typeof
    switch (typeof bits) { case 'number': } // reported: typeof
    switch (typeof bits) { case 'number': case 'object': }
    typeof mixed === 'number' || typeof optional === 'undefined' || typeof level === 'object';
    <E extends Level>(e: E) => typeof e === 'number'; // reported: typeof
  `));

test('sorting with no comparator', () =>
  check(`
    [level].sort(); // reported: sort
    Color.members().toSorted(); // reported: sort
    [...Animal.members()].sort(); // reported: sort
    [level].sort((a, b) => a.compareTo(b));
    [status].sort();
    Color.names().sort();
    [order].sort();
    ({ sort: () => color }).sort();
  `));

test('the class as a native enum', () =>
  check(`
    import type { EnumClass } from 'pyenum';
    Object.values(Color); // reported: listing
    Object.keys(Animal); // reported: listing
    Object.entries(Perm as object); // reported: listing
    const { values } = Object;
    values(Open); // reported: listing
    (cls: EnumClass) => Object.values(cls); // reported: listing
    for (const key in Color) {} // reported: listing
    for (const member of Color) {}
    Object.values(order) && Object.keys(color) && Object.freeze(Color);
    text in Color; // reported: lookup
    1 in Color; // reported: lookup
    'RED' in Color; // reported: lookup
    'new' in Status; // reported: lookup
    Object.hasOwn(Color, text); // reported: lookup
    Color.hasOwnProperty(text); // reported: lookup
    'fromValue' in Color && Symbol.iterator in Color && text in order;
  `));

test('members as keys', () =>
  check(`
    Object.fromEntries(Color.members().map((c) => [c, 1])); // reported: key
    Object.fromEntries(Color.members().map((c) => { return [c, c.name] as const; })); // reported: key
    Object.fromEntries([[perm, 'r']]); // reported: key
    Object.fromEntries(new Map([[color, 1]])); // reported: key
    Object.fromEntries(new Map([[color, 1]]).entries()); // reported: key
    Object.fromEntries(Color.members().map((c) => [c.name, c]));
    Object.fromEntries(Color.members().map((c) => [c.name, [c, c]]));
    Object.fromEntries(new Map([[text, color]]));
    Object.fromEntries(Color.entries());
    Object.fromEntries(Status.members().map((s) => [s, 1]));
  `));

test.each([
  ['Number.isFinite(level);', ['Number.isFinite(level.value);']],
  ["(l?: Level) => typeof l === 'number';", ["(l?: Level) => typeof l?.value === 'number';"]],
  ['[level].sort();', ['[level].sort((a, b) => a.compareTo(b));']],
  ['[color].sort();', ['[color].sort((a, b) => a.value - b.value);']],
  ['Object.values(Color);', ['Color.members();', 'Color.values();']],
  ['text in Color;', ['Color.hasName(text);', 'Color.has(text);']],
])('suggestions for %s', (source, expected) => expect(rewrites(source)).toEqual(expected));

test('a member that does not coerce, added to a text', () =>
  check(`
    declare const own: Color & { valueOf(): number };
    let url = '/orders?color=' + color; // reported: plus
    url += perm; // reported: plus
    url + status + level + color.value + String(color) + own;
  `));

test('a suggestion copies a list that is changed, and sorts no list with gaps', () => {
  expect(rewrites('Object.values(Level).reverse();')).toEqual([
    'Level.members().slice().reverse();',
    'Level.values().reverse();',
  ]);
  expect(rewrites('[level, undefined].sort();')).toEqual([]);
});
