import { casesOf, installed } from '../cases';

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
    (): Order => ({ ...JSON.parse(text), status }); // strict: data
    <T extends Order>(): T => JSON.parse(text); // reported: nested
    <T,>(): T => JSON.parse(text);
    const { parse } = JSON;
    parse(text) as Order; // reported: nested
    ({ parse: (_: string): any => order }).parse(text) as Order; // strict: data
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
    async () => ({ json: async (): Promise<any> => order }).json() as Promise<Order>; // strict: data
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
    (data: any): Order => data; // strict: data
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
    input as Order; // strict: data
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

test.each([
  '(q.status as Status) || Status.NEW;',
  '(q.status as Status) ?? Status.NEW;',
  '(q.status as Status)?.name;',
  '(q.status as Status) === Status.NEW;',
  'const s = q.status as Status; if (s) s.name;',
  'const filter: { status?: Status } = { status: q.status as Status };',
  "localStorage.getItem('status') as unknown as Status;",
  'Status.members().includes(text as unknown as Status);',
  'Status.has(q.status as Status);',
  '(Status as any)[1] as Status;',
])('no lookup is suggested where it would throw for what the code expects: %s', (line) => {
  const source = `declare const q: any; ${line}`;
  expect([messages(source).length, rewrites(source)]).toEqual([1, []]);
});

test('text is parsed, where the values are numbers', () => {
  expect(rewrites('text as unknown as Level;')).toEqual([
    "import { parse } from 'pyenum/extras';\nparse(Level, text);",
  ]);
  expect(rewrites('text as unknown as Status;')).toEqual(['Status.fromJSON(text);']);
});

test('a field of the class is looked up by its name', () =>
  expect(rewrites('Status[text as keyof typeof Status] as unknown as Status;')).toEqual([
    'Status.fromName(text);',
  ]));

test('a member that is compared with what may be its value', () =>
  check(`
    declare const env: Record<string, string | undefined>, count: number | undefined;
    (env.STATUS || Status.NEW) === Status.PAID; // reported: mixed
    Level.ON !== (count ?? Level.OFF); // reported: mixed
    (text ? text : Open.A) === Open.B; // reported: mixed
    const chosen = env.STATUS ?? Status.NEW, config = { chosen: env.STATUS || Status.NEW };
    switch (chosen) { case Status.NEW: case Status.PAID: } // reported: mixed
    config.chosen === status; // reported: mixed
    const { STATUS = Status.NEW } = env; // strict: data
    STATUS === Status.PAID; // reported: mixed
    (either: Status | string) => either === Status.PAID; // strict: mixed
    (either: Status | 'new') => either === Status.NEW; // strict: mixed
    (Status.tryFromValue(text) ?? text) === Status.NEW; // strict: mixed
    (Status.has(text) ? Status.fromValue(text) : text) === Status.NEW; // strict: mixed
    (given?: Status) => { let shown = given ?? 'none'; return shown === Status.NEW; }; // strict: mixed
    ({ chosen = Status.NEW }: { chosen?: Status | string }) => chosen === Status.NEW; // strict: mixed
    (filter?: Status) => (filter ?? 'all') === Status.PAID;
    chosen == Status.PAID || chosen === 'paid' || (count || Status.NEW) === Status.PAID;
    typeof chosen !== 'string' && chosen === Status.PAID;
  `));

test("axios's own transform of a response may make members", () =>
  check(
    `import axios from 'axios';
    axios.get<Order>('/orders/1'); // reported: nested
    axios.get<Order>('/orders/1', { transformResponse: () => order }); // strict: argument`,
    {
      files: installed(
        'axios',
        `declare class Axios { get<T>(url: string, config?: object): Promise<{ data: T }> }
        declare const axios: Axios; export = axios;`,
      ),
    },
  ));

test('a cast that only serves a search is no claim', () =>
  check(`
    (x: unknown) => Status.members().includes(x as Status) || new Set([status]).has(x as Status);
    (x: unknown) => perm.has(x as Perm); // reported: unknown
  `));

const BODY = `import { type Plain, codec } from 'pyenum/extras';
  declare const req: { body: any }, input: unknown, rows: any[], plain: Plain<Order>;
  declare function ship(order: Order): void;`;

test('a value that is cast to a member', () =>
  check(`${BODY}
    localStorage.getItem('color') as Color | null; // reported: unknown
    text as Status | 'all'; // reported: unknown
    (localStorage.getItem('level') ?? '') as Level | ''; // reported: unknown
    'all' as Status | 'all';
    text as any as Status; // strict: untyped
    Status.members().includes(text as unknown as Status); // reported: unknown
    (either: Status | string) => either as Status;
    plain as unknown as Order; // strict: data
    Object.keys(order) as unknown as Status[]; // strict: data
    order.status = text as any; // strict: untyped
  `));

test('any or unknown that is cast to a type that holds members', () =>
  check(`${BODY}
    req.body as Order; // strict: data
    req.body.trees as Tree[]; // strict: data
    req.body.status as Status; // strict: untyped
    req.body as Command; // strict: untyped
    rows as Order[]; // strict: data
    (fields: Record<string, unknown>) => fields as unknown as Order; // strict: data
    ({ id: 1, status: req.body.status }) as Order; // strict: data
    Status.members().includes(req.body.status as Status); // strict: untyped
    (req.body as Order).status.name; // strict: data
    (req.body as Order[]).length && 1; // strict: data
    [req.body as Plain<Order>, req.body as { id: number }, req.body as Status | string];
    [{} as Order, [] as Order[], { id: 1 } as unknown as Order, order as any as Order];
    [Object.create(null) as Record<string, Order>, new Array(3) as Order[], Array(3).fill(order) as Order[]];
    codec({ Status }).decode(input) as Order;
    (input as Order).id || (input as Order).status instanceof Status;
    Status.fromJSON((input as Order).status);
    (row: any) => { const o = row as Order; o.status = Status.fromJSON(row.status); };
  `));

test('any that goes where a member is expected', () =>
  check(`${BODY}
    ship(req.body); // strict: data
    const o: Order = rows[0]; // strict: data
    order.status = req.body.status ?? Status.NEW; // strict: untyped
    ({ status }: any): Order => ({ id: 1, status }); // strict: untyped
    ship({ id: 1, status: req.body.status }); // strict: untyped
    ship({ ...req.body, id: 1 }); // strict: data
    async (load: () => Promise<any>): Promise<Order> => await load(); // strict: data
    rows.map((row: Order) => row.id); // strict: data
    ship(Object.assign({}, order, req.body)); // strict: data
    [order].map((each: Order) => each.id), rows.map((row: Plain<Order>) => row.id);
    (): Order[] => rows; // strict: data
    () => { const draft = { id: 1, status: req.body.status }; ship(draft); }; // strict: data
    ship({ id: req.body.id, status: Status.fromJSON(req.body.status) });
    (): { id: number; status: Status } => ({ ...req.body, status });
    [ship({} as any), ship(null as any), ship(order as any)];
    (x: any): Status | null => (x instanceof Status ? x : null);
    (row: any) => { row.status = Status.fromJSON(row.status); ship(row); };
    () => { const made = new Map(); const byId: Map<number, Order> = made; };
  `));

test('a member that is compared with any', () =>
  check(`${BODY}
    req.body.status === Status.PAID; // strict: compared
    order.status !== req.body.status; // strict: compared
    switch (req.body.status) { case Status.NEW: case Status.PAID: } // strict: compared
    switch (status) { case req.body.status: } // strict: compared
    [Status.NEW].includes(req.body.status); // strict: compared
    new Set([color]).has(req.body.color); // strict: compared
    new Map([[color, 1]]).get(req.body.color); // strict: compared
    req.body.statuses.includes(Status.NEW); // strict: compared
    rows.indexOf(color); // strict: compared
    req.body.color == Color.RED; // strict: compared
    req.body.status == Status.PAID || req.body.status === Status.PAID.value || input === Status.PAID;
    Status.PAID.equals(req.body.status) || Status.has(req.body.status);
    new Map([[text, color]]).get(req.body.id) || [status, text].includes(req.body.status);
  `));

test('a type that could not be resolved is not taken for any', () =>
  check(`// @ts-expect-error: as an import from a .vue file is to the linter
    import { chosen } from './missing.js';
    chosen === Status.NEW || (chosen as Order);
    order.status = chosen;
  `));

describe('a type argument', () => {
  const files = installed(
    'db',
    `export function query<R = any>(sql: string, values?: unknown[]): Promise<{ rows: R[] }>;
    export function sql<R>(strings: TemplateStringsArray, ...values: unknown[]): Promise<R>;
    export interface Builder<R, Out> extends PromiseLike<Out> {
      where(filter: object): this; first<Found = R>(): Builder<R, Found>; insert(row: R): Builder<R, number>;
    }
    export function table<R>(name: string): Builder<R, R[]>;
    export interface Stream<T> { subscribe(next: (value: T) => void): void }
    export function watch<T>(url: string): Stream<T>;
    export function prepare<R>(sql: string): { all(): R[]; run(): void };`,
  );

  test('that nothing passed in could build', () =>
    check(
      `${BODY} import { prepare, query, sql, table, watch } from 'db';
      declare function api<T>(path: string, body?: unknown): Promise<T>;
      declare function load<T>(key: string, fallback?: T): T | undefined;
      declare function useFetch<T>(url: string): { data?: T; refetch(): void };
      query<Order>('select', [order]); // strict: argument
      sql<Order[]>~select~; // strict: argument
      table<Order>('orders'); // strict: argument
      table<Order>('orders').where({ id: 1 }).first(); // strict: argument
      watch<Order>('/orders'); // strict: argument
      prepare<Order>('select').all(); // strict: argument
      api<Order>('/orders', order).then(({ id }) => id); // strict: argument
      async () => ship(await api('/orders/1')); // strict: argument
      load<Status>('status'); // strict: argument
      load<Order[]>('orders')?.map(({ id }) => id); // strict: argument
      useFetch<Order>('/orders/1'); // strict: argument
      declare const store: { read<T>(this: object, key: string, fallback?: T): T };
      store.read<Status>('status'); // strict: argument
      store.read<Status>('status', status);
      [query<Plain<Order>>('select'), api<{ id: number }>('/orders'), api('/orders')];
      [table<Order>('orders').insert(order), prepare<Order>('delete').run(), load<Status>('status', status)];
      `.replaceAll('~', '`'),
      { files },
    ));

  test('that describes a container, or what an argument gives', () =>
    check(`
      import { inject, ref } from 'vue';
      declare function useState<S>(): [S | undefined, (next: S) => void];
      declare function queue<T>(name: string): { items: T[]; push(item: T): void };
      declare function read<T, S extends { parse(x: unknown): T } = { parse(x: unknown): T }>(schema: S): T;
      declare function columns<T>(): { of(key: keyof T): string };
      [useState<Order>(), queue<Order>('orders'), columns<Order>(), read<Order>({ parse: () => order })];
      [new Map<string, Order>(), new Promise<Order>(() => {}), Array<Order>(3), Promise.reject<Order>()];
      [ref<Order>(), inject<Order>('order'), [order].reduce<Order[]>((all) => all, [])];
    `));

  test('that types a message or a request', () =>
    check(
      `import type { Request } from 'express-serve-static-core';
      (event: MessageEvent<Order>) => event.data; // strict: argument
      (req: Request<Order>) => req.body.status; // strict: argument
      (event: CustomEvent<Order>, req: Request<{ id: number }>) => [event.detail, req.body];`,
      {
        files: installed(
          '@types/express-serve-static-core',
          'export interface Request<Body> { body: Body }',
        ),
      },
    ));
});

describe('a Nest parameter', () => {
  const NEST = `export function Query(key: string, ...pipes: unknown[]): ParameterDecorator;
    export function UsePipes(pipe: unknown): ClassDecorator & MethodDecorator;
    export function Header(name: string): MethodDecorator;
    export function applyDecorators(...decorators: unknown[]): MethodDecorator;
    export class ValidationPipe { transform(): unknown }
    export class ParseIntPipe { transform(): unknown }`;
  const START = `import * as nest from '@nestjs/common';
    import { applyDecorators, Header, Query, UsePipes, ValidationPipe } from '@nestjs/common';
    declare const app: any, APP_PIPE: string;
    class EnumPipe {}`;
  const checkBeside = (main, code) =>
    check(`${START}\n${code}`, {
      files: { ...installed('@nestjs/common', NEST), 'main.ts': `${START}\n${main}` },
      compilerOptions: { experimentalDecorators: true },
    });
  const ORDERS = "class Orders { list(@Query('s') s: Status) {} }";

  test('is reported beside stock pipes, and whatever comments and strings say', () =>
    checkBeside(
      `// A pipe could read metatype, as in app.useGlobalPipes(new EnumPipe()).
      const text = 'metatype, applyDecorators(UsePipes(pipe))', metatypes = 1;
      const pipe = new ValidationPipe();
      app.useGlobalPipes(new ValidationPipe(), new nest.ValidationPipe(), pipe);
      [{ provide: APP_PIPE, useClass: ValidationPipe }, { provide: 'other', useClass: EnumPipe }];
      [{ provide: APP_PIPE, useFactory: () => new ValidationPipe() }];
      const Plain = () => applyDecorators(Header('a'));
      @UsePipes(EnumPipe) class Other {}`,
      `${ORDERS} // reported: promised`,
    ));

  test.each([
    'app.useGlobalPipes(new ValidationPipe(), new EnumPipe());',
    'app.useGlobalPipes({ transform: String });',
    '[{ provide: APP_PIPE, useClass: EnumPipe }];',
    '(useValue: EnumPipe) => ({ provide: APP_PIPE, useValue });',
    'const all = [UsePipes(new EnumPipe())], Enums = () => applyDecorators(...all);',
    '(value: unknown, metadata: any) => metadata.metatype.fromJSON(value);',
    "(value: unknown, metadata: any) => metadata['metatype'].fromJSON(value);",
    '(value: unknown, { metatype: cls }: any) => cls.fromJSON(value);',
  ])('is spared beside %s', (main) => checkBeside(main, ORDERS));

  test('goes by the pipes of its own class, handler and decorator', () =>
    checkBeside(
      '',
      `class Derived extends EnumPipe { list(@Query('s') s: Status) {} }
      @UsePipes(EnumPipe) class Piped { list(@Query('s') s: Status) {} }
      class Orders {
        @nest.UsePipes(EnumPipe) a(@Query('s') s: Status) {}
        b(@Query('s', EnumPipe) s: Status) {}
        @Header('UsePipes') c(@Query('s') s: Status) {} // reported: promised
        d(@Query('s', new nest.ParseIntPipe()) s: Status) {} // reported: promised
      }`,
    ));
});
