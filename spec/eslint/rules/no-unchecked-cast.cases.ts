import { casesOf } from '../cases';

const { check, messages, rewrites } = casesOf('no-unchecked-cast');

test('parsed JSON that is given a type with members', () =>
  check(`
    import type { Plain } from 'pyenum/extras';
    JSON.parse(text) as Order; // reported: nested
    JSON.parse(text) as Plain<Order>;
    JSON.parse(text) as { id: number };
    JSON.parse(text) as (Status | string)[];
    JSON.parse(text) as (Status | 'all')[]; // reported: nested
    JSON.parse(text) as unknown as Status; // reported: member
    JSON.parse(text).status as Status | undefined; // reported: member
    JSON.parse(text) as Record<string, Animal[]>; // reported: nested
    JSON.parse(text) as Tree; // reported: nested
    JSON.parse(text) as Command; // reported: member
    JSON.parse(text, (key, value) => value) as Order;
    const a: Order = JSON.parse(text); // reported: nested
    const b: { order?: Partial<Order> } = { order: text ? JSON.parse(text) : undefined }; // reported: nested
    order.status = JSON.parse(text).status ?? Status.NEW; // reported: member
    order.status = Status.fromJSON(JSON.parse(text).status);
    order.id = JSON.parse(text).id;
    (): Order => JSON.parse(text); // reported: nested
    (): Order => ({ ...JSON.parse(text), status });
    <T extends Order>(): T => JSON.parse(text); // reported: nested
    <T,>(): T => JSON.parse(text);
    const { parse } = JSON;
    parse(text) as Order; // reported: nested
    ({ parse: (_: string): any => order }).parse(text) as Order;
  `));

test("a response's json()", () =>
  check(`
    declare const response: Response;
    async () => (await response.json()) as Order; // reported: nested
    (): Promise<Order> => response.json(); // reported: nested
    async (): Promise<Order[]> => { return await response.json(); }; // reported: nested
    (): Promise<Order> => fetch(text).then((r) => r.json()); // reported: nested
    fetch(text).then((r) => r.json()).then((o: Order) => o.id); // reported: nested
    response.json().then((o) => o as Order); // reported: nested
    response.json().then((o) => Status.fromJSON(o));
    async () => ({ json: async (): Promise<any> => order }).json() as Promise<Order>;
    import type { HonoRequest } from 'hono';
    (request: HonoRequest) => request.json<Order>(); // reported: nested
    (request: HonoRequest) => request.json<{ id: number }>();
  `));

test('through variables', () =>
  check(`
    const data = JSON.parse(text), { color: raw } = data;
    const a: Order = data; // reported: nested
    Color.members().includes(raw); // reported: member
    new Map([[color, 1]]).get(data.color); // reported: member
    switch (data.color) { case Color.RED: } // reported: member
    switch (data.color) { case Color.RED.value: }
    raw === Color.RED; // reported: member
    const b: { raw: Color } = { raw }; // reported: member
    Color.fromValue(raw);
    (data: any): Order => data;
    const checked: unknown = JSON.parse(text);
    declare function isOrder(x: unknown): x is Order;
    const c: Order | null = isOrder(checked) ? checked : null;
    (): Order => { const o = JSON.parse(text); o.status = Status.fromJSON(o.status); return o; };
  `));

test('unknown as a member, and no other cast', () =>
  check(`
    import { codec, schema, type EnumSchema } from 'pyenum/extras';
    declare const input: unknown;
    input as Status; // reported: unknown
    'new' as unknown as Status; // reported: unknown
    <E extends Color>() => input as E; // reported: unknown
    input as Animal | null; // reported: unknown
    input as Status | string;
    input as Order;
    input as typeof Status;
    color as unknown as Status;
    [status] as const;
    if (input instanceof Status) input as Status;
    const decoded = codec({ Status }).decode(input);
    decoded as Status;
    status.toJSON() as Status; // reported: unknown
    JSON.parse(text) as EnumSchema<Status>;
  `));

test('the message gives the path', () =>
  expect(messages("JSON.parse(text) as Pick<Order, 'lines'>;")[0].message).toContain(
    'at lines[].color.',
  ));

test('a lookup is suggested where the class is at hand', () => {
  expect(rewrites('JSON.parse(text).a as unknown as Status;')).toEqual([
    'Status.fromJSON(JSON.parse(text).a);',
  ]);
  expect(rewrites('(x: unknown) => x as Animal;')).toEqual(['(x: unknown) => Animal.fromJSON(x);']);
  expect(
    rewrites("import type { Status as S } from './enums.js'; (x: unknown) => x as S;"),
  ).toEqual([]);
});

test('a cast that only serves a search is no claim', () =>
  check(`
    (x: unknown) => Status.members().includes(x as Status) || new Set([status]).has(x as Status);
    (x: unknown) => perm.has(x as Perm); // reported: unknown
  `));
