import { casesOf, installed } from '../cases';

const { check, messages, rewrites } = casesOf('no-native-idiom');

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
    typeof mixed === 'string'; // reported: typeof
    (x: Status | Order) => typeof x === 'string'; // reported: typeof
    (x: Status | Status[] | boolean) => typeof x !== 'string'; // reported: typeof
    (x: Status | 'all', y: Level | {}, z: Order) => [typeof x === 'string', typeof y === 'number', typeof z === 'string'];
    (x: Status | (string & { brand: 1 }), y: Status | {}) => [typeof x === 'string', typeof y === 'number'];
    <T, K extends keyof T>(x: Status | T, y: Status | T[K] | K) => [typeof x === 'string', typeof y === 'string'];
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
    ({ ...Status, ALL: 'all' }); // reported: listing
    Object.assign({}, Status); // reported: listing
    [[...Status], { ...order }, Object.assign(Status, { extra: 1 })];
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

test('the class in place of a native enum, in a library', () =>
  check(
    `import { IsEnum, IsInstance } from 'class-validator';
    import { column } from 'orm';
    IsEnum(Status); // reported: handed
    column({ enum: Status }); // reported: handed
    column({ enum: () => Status }); // reported: handed
    [IsInstance(Status), IsEnum(Status.values()), column({ enum: Status.values() })];
    const own: { enum: typeof Status } = { enum: Status }, untyped = { enum: Status };`,
    {
      files: {
        ...installed(
          'class-validator',
          'export function IsEnum(of: object): void; export function IsInstance(of: object): void;',
        ),
        ...installed('orm', 'export function column(options: { enum?: object }): void;'),
      },
    },
  ));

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
  ["(l?: Level) => typeof l === 'number';", []],
  ['(l?: Level) => Number.isInteger(l);', ['(l?: Level) => Number.isInteger(l?.value);']],
  ['[level].sort();', ['[level].sort((a, b) => a.compareTo(b));']],
  ['[color].sort();', ['[color].sort((a, b) => a.value - b.value);']],
  ['Object.values(Color);', ['Color.members();', 'Color.values();']],
  ['text in Status;', ['Status.hasName(text);', 'Status.has(text);']],
  ['text in Color;', ['Color.hasName(text);']],
  ['(n: number) => n in Color;', ['(n: number) => Color.has(n);']],
  ['Color.fromName(String(color));', []],
  ['String(color) === text;', []],
])('suggestions for %s', (source, expected) => expect(rewrites(source)).toEqual(expected));

test.each([
  ['const all: Status[] = LIST;', ['members().slice()']],
  ['const all: string[] = LIST;', ['values()']],
  ['const all = LIST; all.push(status);', ['members().slice()']],
  ['(): Status[] => [...LIST];', ['members()']],
  ['LIST as [string, ...string[]];', ['values()']],
  ['LIST.map((each) => each.toUpperCase());', ['values()']],
  ['LIST.map((each: Status) => each);', ['members()']],
  ["LIST.filter((each) => typeof each === 'string');", ['values()']],
  ['LIST.filter((each) => each !== Status.NEW);', ['members()']],
  ['order.status = LIST.filter(Boolean)[0];', ['members()']],
  ['order.status = LIST.find(Boolean);', []],
  ['LIST.reduce((all, each) => ({ ...all, [each]: 0 }), {});', ['values()']],
  ['for (const each of LIST) order.status = each;', ['members()']],
  ['for (const each of LIST) each.label;', []],
  ['LIST.length / 2;', []],
  ['LIST.length;', ['members()', 'values()']],
])('the list that is suggested suits its use: %s', (source, calls) =>
  expect(rewrites(source.replace('LIST', 'Object.values(Status)'))).toEqual(
    calls.map((call) => source.replace('LIST', `Status.${call}`)),
  ),
);

test('entries are suggested only where their members will do', () => {
  expect(rewrites('Object.entries(Status).map(([, each]) => each.name);')).toHaveLength(1);
  expect(rewrites('Object.entries(Status).map(([, each]) => each.trim());')).toEqual([]);
  expect(rewrites('Object.entries(Status).map(([key, each]) => each.trim());')).toEqual([]);
});

test.each([
  '(x: unknown): x is Status => Object.values(Status).includes(x as Status);',
  '(x: any): x is Order => { return Object.values(Status).includes(x.status); };',
  'function check(x: any): asserts x is Status { if (!(x in Status)) throw x; }',
])('no suggestion lets a value pass for a member: %s', (source) => {
  expect(rewrites(source)).toEqual([]);
  expect(messages(source)).toHaveLength(1);
});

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

test.each([
  ['Object.values(Status).includes(JSON.parse(text).a);', ['Status.has(JSON.parse(text).a);']],
  ['(Object.values(Status) as unknown[]).includes(text as any);', ['Status.has(text);']],
  ['Object.keys(Status).includes(text);', ['Status.hasName(text);']],
  [
    'Object.values(Level).indexOf(JSON.parse(text));',
    ['Level.values().indexOf(JSON.parse(text));'],
  ],
  ['Object.values(Level).indexOf(level);', ['Level.members().indexOf(level);']],
])('a search for a value in %s', (source, expected) => expect(rewrites(source)).toEqual(expected));

test('variants that are compared by identity', () =>
  check(`
    import { enumeration } from 'pyenum';
    import { Variant } from 'pyenum/extras';
    declare const commands: Command[], other: Command;
    command === Command.Paint(color); // reported: variant
    commands.includes(Command.Paint(color)); // reported: variant
    [Command.Quit, Command.Paint(color)].includes(command); // reported: variant
    new Map([[command, 1]]).get(Command.Paint(color)); // reported: variant
    switch (command) { case Command.Quit: case Command.Paint(color): } // reported: variant
    command !== other; // strict: variant
    commands.indexOf(command); // strict: variant
    command === Command.Quit || commands.includes(Command.Quit) || [Command.Quit].includes(command);
    command.equals(Command.Paint(color)) || command.name === other.name || commands[0] === undefined;
    @enumeration class Bare extends Variant<typeof Bare> { static readonly A = Bare.member(); }
    (a: Bare, b: Bare) => a === b;
    @enumeration class Maybe<T> extends Variant<{ Some: T; None: undefined }> {
      static readonly Some = Maybe.member((x: unknown) => x) as <T>(x: T) => Maybe<T>;
      static readonly None = Maybe.member() as Maybe<1>;
    }
    (m: Maybe<1>) => m === Maybe.None;
    (m: Maybe<1>) => m === Maybe.Some<1>(1); // strict: variant
  `));

const templates = (source) => source.replaceAll('~', '`').replaceAll('#{', '${');

test('the text of a member that does not coerce, where a machine reads it', () =>
  check(
    templates(`
    declare const el: HTMLElement, colors: Color[];
    <div className={~box is-#{color}~} />; // reported: text
    <div className={text ? ['box', color].join(' ') : ''} />; // reported: text
    <option value={String(color)} />; // reported: text
    <div data-color={color} />; // reported: text
    localStorage.setItem('color', color.toString()); // reported: text
    sessionStorage.getItem(~count:#{perm}~); // reported: text
    el.classList.add('is-' + String(color).toLowerCase()); // reported: text
    el.setAttribute('data-colors', ~#{colors}~); // reported: text
    el.dataset.color = String(color); // reported: text
    el.className += ~ #{color}~; // reported: text
    document.cookie = ~color=#{color}; path=/~; // reported: text
    Color.fromName(String(color)); // reported: text
    <div className={~is-#{status} is-#{color.name}~} data-level={level} title={~#{color}~} />;
    el.querySelector(~ul > [data-color="#{color}"]~);
    el.setAttribute('title', String(color));
    <input readOnly value={String(color)} />;
    <div data-testid={String(color)} />;
    el.title = String(color);
    el.setAttribute('title', ~painted #{color}~), <input value={~Color: #{color}~} />;
  `),
    { compilerOptions: { jsx: 'preserve', noImplicitAny: false } },
  ));

test('such a text that only looks as if it were for a machine', () =>
  check(
    templates(`
    declare const colors: Color[], counts: Record<string, number>, tag: (...parts: unknown[]) => string;
    const key = ~cache:#{color}~; // strict: text
    colors.join(); // strict: text
    colors.join('|'); // strict: text
    counts[color as any]; // strict: text
    counts[String(color)]; // strict: text
    ({ [~#{color}~]: 1 }); // strict: text
    String(color) === text; // strict: text
    [~the color is #{color}~, colors.join(', '), String(color), tag~a:#{color}~, ~/paint/#{color}~];
    [[status].join(), colors.map(({ value }) => value).join(), ~cache:#{level}~];
    console.log(~color=#{color}~, new RangeError(~not one of #{colors.join('/')}~));
    <li key={~row-#{color}~} />;
  `),
    { compilerOptions: { jsx: 'preserve', noImplicitAny: false } },
  ));

test('the value is suggested for such a text', () =>
  expect(rewrites('localStorage.setItem(text, String(color));')).toEqual([
    'localStorage.setItem(text, String(color.value));',
  ]));

describe('a member as a type', () => {
  test('is reported where it stands for the whole enum', () =>
    check(`
      import { Enum } from 'pyenum';
      import { asUnion, exact } from 'pyenum/extras';
      import * as enums from './enums.js';
      type A = { status: typeof Status.NEW }; // reported: type
      type B = Exclude<Color, typeof enums.Color.RED>; // reported: type
      type C = (typeof Status)['PAID']; // reported: type
      type D = typeof Status.NEW.value; // reported: type
      type E = typeof Animal.ANT; // reported: type
      type F = typeof Perm.R; // reported: type
      const Field = Enum.create('Field', 'id name'), One = Enum.create('One', 'A');
      type G = typeof Field.name_; // reported: type
      type Field = typeof Field.id;
      const Union = asUnion(Status), Exact = exact(Status);
      type Fine = [typeof Union.NEW, typeof Exact.NEW, typeof One.A, typeof Color.CRIMSON, typeof Status];
      type Other = [typeof Status.fromValue, typeof Status.NEW.lt, typeof order.status, typeof Command.Quit];
      type Whole = [typeof Status.prototype, (typeof Status)['prototype'], Order['status']];
    `));

  test.each([
    ['', "\nimport { type Only } from 'pyenum/extras';"],
    ["import { parse } from 'pyenum/extras';", "import { parse, type Only } from 'pyenum/extras';"],
    ["import type { Only } from 'pyenum/extras';", "import type { Only } from 'pyenum/extras';"],
  ])('gets Only after %j', (before, after) => {
    const [rewritten] = rewrites(`${before} type A = typeof Status.NEW.name;`, {
      compilerOptions: { verbatimModuleSyntax: true, module: 'preserve' },
    });
    expect(rewritten).toContain(after.trim());
    expect(rewritten).toContain("type A = Only<typeof Status, 'NEW'>['name'];");
  });
});

describe('the class as a table of names', () => {
  test('is reported where the key may be any static', () =>
    check(`
      declare const key: keyof typeof Status, name: Status['name'], lookup: 'fromName' | 'fromValue';
      Status[text as keyof typeof Status]; // reported: index
      Status[text as Status['name']]; // reported: index
      Status[key]; // reported: index
      (Animal as any)[JSON.parse(text)]; // reported: index
      [Status[name], Status[name as keyof typeof Status], Status['NEW'], Status[lookup], Status[Symbol.iterator]];
      (Status as any)[text] = 1;
      order[text as keyof Order];
      () => Status.hasName(text) && Status[text as Status['name']];
      () => Status.hasName(name) && Status[text as Status['name']]; // reported: index
    `));

  test('gets the lookup that suits what follows', () => {
    expect(rewrites('const s = Status[text as keyof typeof Status];')).toEqual([
      'const s = Status.fromName(text);',
    ]);
    expect(rewrites("Status[text as Status['name']] ?? Status.NEW;")).toEqual([
      'Status.tryFromName(text) ?? Status.NEW;',
    ]);
  });
});

test('a key that is new cannot be found', () =>
  check(`
    declare const moves: Map<readonly [Status, Color], Status>, seen: Set<object>, pairs: Status[][];
    declare const own: { get(key: Status[]): number }, numbers: Map<number[], Status>;
    moves.get([status, color]); // reported: newKey
    moves.has([status, Color.RED] as const); // reported: newKey
    seen.delete({ status }); // reported: newKey
    pairs.includes([status, status]); // reported: newKey
    const KEY = [status, color] as const;
    function later() { return moves.get(KEY); }
    function remembered() {
      const key = [status, color] as const;
      if (moves.has(key)) return; // reported: newKey
      moves.set(key, status);
      return moves.get(key);
    }
    [own.get([status]), numbers.get([1, 2]), moves.set([status, color], status), seen.has(order)];
  `));
