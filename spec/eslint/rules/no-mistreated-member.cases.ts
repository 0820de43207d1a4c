// How calls and members are recognised. spec/compat/libraries.spec.ts tries each row on the real library.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../../fixtures/scratch';
import { casesOf, installed } from '../cases';
import { expectAsMarked, lint } from '../lint';

const { check, messages, rewrites } = casesOf('no-mistreated-member');

const QS =
  'export function stringify(data: any, options?: object): string; export function parse(text: any): any;';

test('data that holds a member', () =>
  check(`
    import type { AnyMember } from 'pyenum';
    import { exact, schema, toPlain } from 'pyenum/extras';
    structuredClone(status); // reported
    structuredClone([status.value, color.name, text, new Date(), document.body]);
    structuredClone(order); // reported
    structuredClone(toPlain(order));
    structuredClone(tree); // reported
    structuredClone({ a: [{ b: text ? animal : 1 }] }); // reported
    structuredClone([...Color.members()]); // reported
    structuredClone(new Map([[text, new Set([open])]])); // reported
    structuredClone({} as Record<string, Order | null>); // reported
    structuredClone(exact(Color).RED); // reported
    structuredClone(command); // reported
    structuredClone({ status: status as unknown as string }); // reported
    structuredClone(JSON.parse(text) as Order); // reported
    structuredClone(status && text);
    structuredClone({ ...order, status: status.value }); // reported
    structuredClone({ ...order, status: status.value, lines: [] });
    <T extends Order>(o: T) => structuredClone(o); // reported
    <T,>(o: T) => structuredClone(o);
    (m: AnyMember | string) => structuredClone(m); // reported
    class Model { kind = color; }
    structuredClone(new Model()); // reported
    class Computed { #kind = color; get kind() { return this.#kind; } of() { return color; } }
    structuredClone(new Computed());
    structuredClone([Color, schema(Color), () => color]);
    interface Endless<T> { next: Endless<T[]>; other: Endless<{ t: T }>; item: T }
    (e: Endless<string>) => structuredClone(e);
    (e: Endless<Color>) => structuredClone(e); // reported
  `));

test('a call is known by its declaration, and not by its spelling', () =>
  check(
    `
    import * as qs from 'qs';
    import { stringify as renamed } from 'qs';
    import { again } from './again.js';
    import { stringify } from 'other';
    qs.stringify(order); // reported
    qs['stringify']?.(order); // reported
    renamed(order); // reported
    again(order); // reported
    const { stringify: taken } = qs, held = { run: qs.stringify };
    taken(order); // reported
    held.run(order); // reported
    globalThis.structuredClone(order); // reported
    stringify(order);
    qs.parse(order);
    qs.stringify(text, order);
    { const structuredClone = (x: unknown) => x; structuredClone(order); }
    const own: typeof qs.stringify = () => '';
    own(order);
    `,
    {
      files: {
        ...installed('@types/qs', QS),
        ...installed('other', QS),
        'again.ts': "export { stringify as again } from 'qs';",
      },
    },
  ));

test.each([
  ['an alias', 'old-qs', installed('qs', QS, 'node_modules/old-qs')],
  ['a declaration of the user', 'qs', { 'qs.d.ts': `declare module 'qs' { ${QS} }` }],
  ['a declaration with no types', 'qs', { 'qs.d.ts': "declare module 'qs';" }],
])('a package under %s', (_, name, files) =>
  check(`import { stringify as s, parse } from '${name}';\nparse(order);\ns(order); // reported`, {
    files,
  }),
);

test("a package in pnpm's store", () => {
  const store = 'node_modules/.pnpm/@types+qs@6.0.0/node_modules/@types/qs';
  const source = `import { Enum } from 'pyenum'; import { stringify } from 'qs';
    stringify(Enum.create('E', 'A').A); // reported`;
  const cwd = scratch(
    { ...installed('@types/qs', QS, store), 'a.ts': source },
    { inCheckout: true },
  );
  mkdirSync(join(cwd, 'node_modules/@types'));
  symlinkSync(join(cwd, store), join(cwd, 'node_modules/@types/qs'), 'junction');
  expectAsMarked(lint(cwd, ['a.ts'])[0]);
});

test('a template that builds a URL', () =>
  check(
    `
    import { Enum, enumeration } from 'pyenum';
    @enumeration class Slug extends Enum { static A = Slug.auto(); override toString() { return 'a'; } }
    ~/paint/#{color}~; // reported
    ~https://example.com/#{perm}~; // reported
    ~#{text}/paint/#{color}~; // reported
    ~#{text}?color=#{[color]}~; // reported
    fetch(~#{text}/#{color}~); // reported
    new URL(~#{color}~, text); // reported
    ~/orders/#{status}/#{level}/#{color.value}/#{Slug.A}~;
    [~the color is #{color}~, ~#{text}/#{color}~, ~color:#{color}~, ~/paint failed for #{color}~];
    ((..._: unknown[]) => 1)~/paint/#{color}~;
    `
      .replaceAll('~', '`')
      .replaceAll('#{', '${'),
  ));

describe('server components', () => {
  const files = {
    'client.tsx':
      "'use client'; export default function Client(_: object & { [k: string]: unknown }) { return null; }",
    'shared.tsx': 'export const Shared = (_: { status: unknown }) => null;',
    'actions.ts': "'use server'; export async function save(_: unknown) {}",
  };
  const options = { files, compilerOptions: { jsx: 'preserve', noImplicitAny: false } };
  const imports = (
    up = '.',
  ) => `import Client from '${up}/client.js'; import { Shared } from '${up}/shared.js';
    import { save } from '${up}/actions.js'; import { order, status } from '${up}/enums.js';`;

  test('a page renders a client component', () =>
    check(
      `${imports('..')}
      <Client status={status} />; // reported
      <Client {...order} />; // reported
      <Client status={status.value} key={status} />;
      <Shared status={status} />;
      save(status);`,
      { ...options, head: '', name: 'app/page.tsx' },
    ));

  test('another file may run in the browser, unless its component is async', () =>
    check(
      `${imports()}
      function A() { return <Client status={status} />; }
      async function B() { return <Client status={status} />; } // reported
      async function inline() { 'use server'; return order; } // reported`,
      { ...options, head: '' },
    ));

  test('a client calls an action', () =>
    check(
      `'use client'; ${imports('..')}
      <Client status={status} />;
      save(status.value);
      save({ status }); // reported`,
      { ...options, head: '', name: 'app/page.tsx' },
    ));

  test('an action returns', () =>
    check(
      `'use server'; ${imports()}
      export async function a() { return order; } // reported
      export const b = async () => ({ status }); // reported
      export const c = async () => [status].map((each) => each).length;
      async function local() { return order; }`,
      { ...options, head: '' },
    ));
});

test('an assertion that compares a member with a value, in either of Jest’s forms', () =>
  check(
    `import * as imported from '@jest/globals';
    expect(status).not.toBe('paid'); // reported
    imported.expect(order).toMatchObject({ status: 'paid' }); // reported
    expect(text).toEqual(status); // reported
    expect(order).toMatchObject({ id: 7, status });
    expect(JSON.parse(text)).toEqual(status);`,
    { compilerOptions: { types: ['jest'] } },
  ));

test('settings add to both lists', () =>
  check(
    `import * as qs from 'qs'; import * as other from '@my/other';
    qs.stringify(order);
    other.parse(order);
    other.stringify(order); // reported`,
    {
      files: { ...installed('qs', QS), ...installed('@types/my__other', QS) },
      settings: { pyenum: { safe: ['qs'], unsafe: ['@my/*#stringify'] } },
    },
  ));

test.each([
  [{ safe: 'qs' }, 'settings.pyenum.safe is not a list'],
  [{ unsafe: ['a b'] }, 'settings.pyenum.unsafe is not a list'],
  [{ strict: 'yes' }, 'settings.pyenum.strict is not a boolean'],
  [{ save: [] }, 'settings.pyenum.save is no setting'],
  [['qs'], 'settings.pyenum is not an object'],
])('settings of %j are refused', (pyenum, message) =>
  expect(() => messages('', { settings: { pyenum } })).toThrow(message),
);

test('the message says where the member is, what happens and what to do', () =>
  expect(messages('structuredClone(tree);')[0].message).toBe(
    'The member at leaf.color goes to structuredClone. A member becomes `{ name, value }`. Pass its value, or the data through toPlain().',
  ));

test('toPlain is suggested, and imported', () => {
  const line = "import { toPlain } from 'pyenum/extras';\n";
  expect(rewrites('structuredClone({ status });')).toEqual([
    `${line}structuredClone({ status: toPlain(status) });`,
  ]);
  expect(rewrites('structuredClone({ ...order });')).toEqual([
    `${line}structuredClone({ ...toPlain(order) });`,
  ]);
  const renamed = "import { toPlain as plain } from 'pyenum/extras';";
  expect(rewrites(`${renamed} structuredClone(order);`)).toEqual([
    `${renamed} structuredClone(plain(order));`,
  ]);
});

test.each([
  'const copy = structuredClone(order);',
  'structuredClone<Order>(order);',
  'structuredClone(order as Order);',
])('toPlain is not suggested where members are expected: %s', (source) =>
  expect([messages(source).length, rewrites(source)]).toEqual([1, []]),
);

test('a member’s text is as wrong in a URL as the member', () =>
  check(
    `
    new URLSearchParams({ color: String(color) }); // reported
    new URLSearchParams({ color: ~#{color}~ }); // reported
    new URLSearchParams().set('color', color.toString()); // reported
    fetch(~/orders?color=#{encodeURIComponent(String(color))}~); // reported
    new URLSearchParams({ status: String(status), color: String(color.value), order: String(order) });
    structuredClone({ color: String(color) });
  `
      .replaceAll('~', '`')
      .replaceAll('#', '$'),
  ));
