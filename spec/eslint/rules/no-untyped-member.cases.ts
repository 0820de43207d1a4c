import { casesOf, installed } from '../cases';

const { check, messages } = casesOf('no-untyped-member');

const files = {
  ...installed(
    'kit',
    `export function any(x: any): void;
    export function unknown(first: string, ...rest: unknown[]): void;
    export function object(x: object | null): void;
    export function empty(x: {}): void;
    export function record(x: Record<string, any>): void;
    export function options<T>(x: { kept?: T; meta?: unknown; list?: { extra: any }[] }): void;
    export function generic<T>(x: T): T;
    export function constrained<T extends object>(x: T): T;
    export function text(x: { toString(): string }): void;
    export function id(x: { id: number }): void;
    export function tag(strings: TemplateStringsArray, ...values: unknown[]): void;
    export function Widget<T>(props: { data?: any; item?: T }): null;
    export class Queue<T = any> { constructor(x?: unknown); add(x: T): void; }`,
  ),
  ...installed(
    'qs',
    'export function stringify(x: any): string; export function other(x: any): void;',
  ),
  'untyped.d.ts': "declare module 'untyped';",
};
const options = { files, compilerOptions: { jsx: 'preserve', noImplicitAny: false } };

test('untyped parameters of another package', () =>
  check(
    `import * as kit from 'kit'; import untyped from 'untyped';
    kit.any(status); // reported
    kit.any({ deep: [order] }); // reported
    kit.any([status.value, Status, text]);
    kit.unknown(text, 1, perm); // reported
    kit.unknown(text, ...Color.members()); // reported
    kit.object(order); // reported
    kit.empty(animal); // reported
    kit.record({ status }); // reported
    kit.record(status); // reported
    kit.options({ meta: status }); // reported
    kit.options({ list: [{ extra: color }] }); // reported
    kit.options({ kept: order });
    kit.generic(order), kit.constrained(order), kit.text(status), kit.id(order);
    kit.tag\`a \${status}\`; // reported
    <kit.Widget data={order} />; // reported
    <kit.Widget item={order} />;
    new kit.Queue(status); // reported
    new kit.Queue().add(order); // reported
    new kit.Queue<Order>().add(order);
    untyped.send(order); // reported
    ((x: any) => x)(order);`,
    options,
  ));

test('what is known to be safe, or is in the table', () =>
  check(
    `import assert from 'node:assert'; import { format } from 'node:util'; import _ from 'lodash';
    import { expect } from '@jest/globals'; import { hydrate } from 'pyenum/model'; import * as qs from 'qs';
    JSON.stringify(order), console.log(order), String(status), Response.json(order), format('%o', order);
    assert.deepEqual(order, { status });
    expect(order).toEqual({ status });
    _.isEqual(order, { status });
    Status.fromValue(status), status.equals(color), hydrate(class {}, order);
    structuredClone(order), qs.stringify(order);
    qs.other(order); // reported`,
    options,
  ));

test('toPlain is not suggested for an instance, whose class the package may need', () => {
  const source = `import * as kit from 'kit'; class Dto { status = status; }
    kit.any(new Dto()), kit.any([new Dto()]), kit.any(order);`;
  expect(messages(source, options).map(({ suggestions }) => suggestions?.length ?? 0)).toEqual([
    0, 0, 1,
  ]);
});

test('the message names the entry that silences it', () => {
  const source = "import * as kit from 'kit';\nkit.any(order);";
  expect(messages(source, options)[0].message).toContain("add 'kit#any' to settings.pyenum.safe");
  for (const pyenum of [{ safe: ['kit#any'] }, { safe: ['kit'] }, { unsafe: ['kit#any'] }]) {
    check(source, { ...options, settings: { pyenum } });
  }
  check(`${source} // reported`, { ...options, settings: { pyenum: { safe: ['kit#tag'] } } });
});
