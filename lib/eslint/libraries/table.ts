/* The libraries that mistreat members. docs/other-libraries.md shows this table, and spec/compat confirms it. */

/**
 * `plain` members print as `Color.RED`. `strings` and `objects` go by the type of a member's JSON.
 * `quoted` are the strings and the bigints, since JSON has both in quotes.
 */
export type Kinds =
  'all' | 'plain' | 'strings' | 'quoted' | 'objects' | 'flags' | 'not flags' | 'not integers';

/** Where a library takes members that it mistreats. Each field that is given narrows it. */
export interface Place {
  /** `*` stands for any text. `globalThis` is the platform. */
  readonly packages: readonly string[];
  /** The names of functions, components or template tags. A method may be `Owner.name`. */
  readonly calls?: readonly string[];
  /** The position of the argument. */
  readonly argument?: number;
  /** The options that the member is somewhere in. */
  readonly options?: readonly string[];
  /** Whether the member must be the argument itself, or at most in lists. */
  readonly depth?: 'bare' | 'listed';
  readonly members: Kinds;
  /** The fault is in the member's text, so passing `String(member)` has it too. */
  readonly isInText?: boolean;
  /** What the library compares the member with, which must then be a plain value. */
  readonly against?: 'schema' | 'pattern' | 'assertion';
  /** What makes it right after all. */
  readonly unless?: 'in ref' | 'in a tag' | 'registered' | 'customised' | 'given a form';
}

export interface Row {
  readonly where: string;
  readonly effect: string;
  /** What to do, where `toPlain` is not the answer. */
  readonly remedy?: string;
  readonly places: readonly Place[];
}

/* These stand in `packages` for what is no package. */
export const URL_TEMPLATE = 'a URL';
export const CLIENT_COMPONENT = 'a client component';
export const SERVER_ACTION = 'the other side of a server action';

const AXIOS_FORMS = ['postForm', 'putForm', 'patchForm'];
const MARIADB = ['query', 'queryStream', 'execute', 'batch'];
const SEARCHES = ['filter', 'reject', 'remove', 'partition', 'find*', 'some', 'every'];
const ASSERTIONS = ['vitest', '@vitest/*', 'jest', '@jest/*', 'expect'];
const TANSTACK = ['@tanstack/query-core', '@tanstack/*-query'];

/** The first row that fits is reported. */
export const LIBRARIES: readonly Row[] = [
  {
    where: "TanStack Query's keys",
    effect: 'Invalidation misses after hydration.',
    places: [
      { packages: TANSTACK, options: ['queryKey'], members: 'all' },
      { packages: TANSTACK, calls: ['setQueryData'], argument: 0, members: 'all' },
    ],
  },
  {
    where: "Valtio's `proxy`",
    effect: 'Identity is lost.',
    remedy: 'Use `ref(member)`.',
    places: [{ packages: ['valtio'], calls: ['proxy'], members: 'not flags', unless: 'in ref' }],
  },
  {
    where: 'clsx',
    effect: 'The class is `"value name"`.',
    places: [{ packages: ['clsx'], depth: 'listed', members: 'all' }],
  },
  {
    where: "Ant Design's `Select`",
    effect: 'The label is not found.',
    places: [
      {
        packages: ['antd'],
        calls: ['Select', 'Option'],
        options: ['value', 'defaultValue'],
        members: 'all',
      },
    ],
  },
  {
    where: "Lit's templates, cbor-x",
    effect: 'A flag overflows the stack.',
    places: [
      {
        packages: ['lit-html'],
        calls: ['html', 'svg'],
        depth: 'listed',
        members: 'flags',
        unless: 'in a tag',
      },
      { packages: ['cbor-x'], calls: ['encode'], members: 'flags' },
    ],
  },
  {
    where:
      "`structuredClone`, `postMessage`, `workerData`, `pushState`, IndexedDB, `node:v8`, qs, deepmerge, rfdc, Remeda's `clone`, @msgpack/msgpack, cbor-x",
    effect: 'A member becomes `{ name, value }`.',
    places: [
      { packages: ['globalThis'], calls: ['structuredClone'], members: 'all' },
      { packages: ['globalThis', 'node:worker_threads'], calls: ['postMessage'], members: 'all' },
      {
        packages: ['globalThis'],
        calls: ['History.pushState', 'History.replaceState'],
        members: 'all',
      },
      { packages: ['node:v8'], calls: ['serialize'], members: 'all' },
      { packages: ['node:worker_threads'], options: ['workerData'], members: 'all' },
      {
        packages: ['globalThis'],
        calls: ['IDBObjectStore.add', 'IDBObjectStore.put', 'IDBCursor.update'],
        members: 'all',
      },
      { packages: ['qs'], calls: ['stringify'], argument: 0, members: 'all' },
      { packages: ['deepmerge'], members: 'all', unless: 'customised' },
      { packages: ['rfdc'], members: 'all' },
      { packages: ['remeda'], calls: ['clone'], members: 'all' },
      {
        packages: ['@msgpack/msgpack'],
        calls: ['encode'],
        argument: 0,
        members: 'all',
        unless: 'customised',
      },
      { packages: ['cbor-x'], calls: ['encode'], members: 'all' },
    ],
  },
  {
    where: "lodash's `cloneDeep`",
    effect: 'A bare member becomes `{}`.',
    remedy: 'It needs no copy.',
    places: [
      { packages: ['lodash'], calls: ['clone', 'cloneDeep'], depth: 'bare', members: 'all' },
    ],
  },
  {
    where: "axios's `postForm`, `putForm` and `patchForm`, and `toFormData` with no form to fill",
    effect: 'On Node it throws.',
    places: [
      { packages: ['axios'], calls: AXIOS_FORMS, argument: 1, members: 'all' },
      { packages: ['axios'], calls: ['toFormData'], members: 'all', unless: 'given a form' },
    ],
  },
  {
    where: "URL templates, `URLSearchParams`, axios's `params` and forms",
    effect: 'A member that does not coerce becomes `Color.RED`.',
    places: [
      { packages: [URL_TEMPLATE], depth: 'listed', members: 'plain', isInText: true },
      {
        packages: ['globalThis', 'node:url'],
        calls: ['URLSearchParams', 'URLSearchParams.append', 'URLSearchParams.set'],
        members: 'plain',
        isInText: true,
      },
      { packages: ['axios'], options: ['params'], members: 'plain', isInText: true },
      { packages: ['axios'], calls: AXIOS_FORMS, argument: 1, members: 'plain', isInText: true },
      { packages: ['axios'], calls: ['toFormData'], members: 'plain', isInText: true },
    ],
  },
  {
    where: "mariadb, mysql2's `execute`, TypeORM's `default`, csv-stringify, Express's `send`",
    effect: 'A string is written with quotes.',
    places: [
      {
        packages: ['mariadb'],
        calls: MARIADB,
        members: 'quoted',
      },
      { packages: ['mysql2'], calls: ['execute'], members: 'quoted' },
      {
        packages: ['express-serve-static-core'],
        calls: ['send'],
        depth: 'bare',
        members: 'quoted',
      },
      { packages: ['typeorm'], options: ['default'], members: 'quoted' },
      {
        packages: ['csv-stringify'],
        calls: ['stringify'],
        argument: 0,
        members: 'quoted',
        unless: 'customised',
      },
    ],
  },
  {
    where: "`z.enum`, lodash's `filter` and the like, `expect`",
    effect: 'A member never matches its value.',
    remedy: 'Give members on both sides, or values.',
    places: [
      {
        packages: ['zod'],
        calls: ['parse', 'safeParse', 'parseAsync', 'safeParseAsync'],
        argument: 0,
        members: 'all',
        against: 'schema',
      },
      { packages: ['lodash'], calls: SEARCHES, members: 'all', against: 'pattern' },
      { packages: ASSERTIONS, argument: 0, members: 'all', against: 'assertion' },
    ],
  },
  {
    where: "Drizzle's `default`",
    effect: 'drizzle-kit writes a string without quotes.',
    remedy: 'Give it as SQL, or use `$defaultFn`.',
    places: [
      { packages: ['drizzle-orm'], calls: ['default'], depth: 'listed', members: 'strings' },
    ],
  },
  {
    where: 'mariadb',
    effect: 'A member whose JSON is an object hangs the connection.',
    places: [{ packages: ['mariadb'], calls: MARIADB, members: 'objects' }],
  },
  {
    where: "Sequelize's `where`",
    effect: 'It throws, or matches the wrong rows.',
    places: [{ packages: ['sequelize'], options: ['where'], members: 'not integers' }],
  },
  {
    where: 'postgres.js',
    effect: 'A member that does not coerce throws.',
    places: [
      {
        packages: ['postgres'],
        calls: ['ISql', 'Sql', 'unsafe'],
        depth: 'listed',
        members: 'plain',
      },
    ],
  },
  {
    where: "MikroORM's raw queries",
    effect: 'Text goes into the SQL unescaped.',
    places: [
      { packages: ['@mikro-orm/*'], calls: ['execute', 'raw', 'sql'], members: 'not integers' },
    ],
  },
  {
    where: "protobufjs, OpenTelemetry's spans, `node:querystring`",
    effect: 'The value is dropped.',
    places: [
      { packages: ['protobufjs'], calls: ['Type.fromObject'], members: 'all' },
      {
        packages: ['protobufjs'],
        calls: ['Type.create', 'Type.encode', 'Type.encodeDelimited'],
        members: 'not integers',
      },
      {
        packages: ['@opentelemetry/*'],
        calls: ['setAttribute', 'setAttributes', 'addEvent', 'startSpan', 'startActiveSpan'],
        members: 'all',
      },
      { packages: ['node:querystring'], calls: ['stringify'], members: 'all' },
    ],
  },
  {
    where: "superjson without `registerCustom`, Next's props and server actions",
    effect: 'A value arrives, typed as a member.',
    places: [
      {
        packages: ['superjson'],
        calls: ['stringify', 'serialize'],
        members: 'all',
        unless: 'registered',
      },
      { packages: [CLIENT_COMPONENT], members: 'all' },
      { packages: [SERVER_ACTION], members: 'all' },
    ],
  },
];
