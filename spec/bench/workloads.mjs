// Every public operation. A way to do one is an expression over the enum `E`, the inputs `a` and
// `b`, a running count `n`, the exports of the other entries as `lib`, and what `setup` gave as `S`.
// Where a peer has several ways, the fastest counts.

const work = (title, subject, input, pyenum, peers = {}, setup = undefined) => ({
  title,
  subject,
  input,
  setup,
  ways: { pyenum, ...peers },
});

const defined = (title, subject, input, way) => ({
  title: `defineEnum: ${title}`,
  subject,
  input,
  ways: { defineEnum: way, 'the long form': way },
});

const util = (way) => ({ 'ts-enum-util': way });
const sapphire = (sapphire) => ({ sapphire });

const BY_VALUE = {
  enumify: 'E.enumValues.find((member) => member.value === a)',
  'enum-plus': ['E.key(a)', "E.findBy('value', a)"],
  'ts-enum-util': ['E.getKeyOrThrow(a)', 'E.getKeyOrDefault(a)'],
  Map: 'E.get(a)',
};
const BY_NUMBER = { ...BY_VALUE, 'native enum': 'E[a]' };
const BY_NAME = {
  enumify: 'E.enumValueOf(a)',
  'enum-plus': ['E.named[a]', "E.findBy('key', a)"],
  'ts-enum-util': ['E.getValueOrThrow(a)', 'E.getValueOrDefault(a)'],
  'native enum': 'E[a]',
  Map: 'E.get(a)',
};
const IS_VALUE = util('E.isValue(a)');
const GET_KEY = util('E.getKeyOrThrow(a)');
const MISS = util('E.getKeyOrDefault(a) ?? null');
const UNION = sapphire('E.union(a, b)');
const HAS = sapphire('E.has(a, b)');
const VALIDATE = "S['~standard'].validate(a)";
const ZOD = { Zod: "E['~standard'].validate(a)" };
/** Multiplying by an odd number visits each 28-bit integer once. */
const FRESH = 'Math.imul(n, 0x9e3779b1) & 0xfffffff';
const MACHINE = 'lib.stateMachine(E, [{ from: E.members(), to: E.members() }])';

export const groups = {
  'Beside every peer': [
    work('fromValue, small integers', 'small', 'values', 'E.fromValue(a)', BY_NUMBER),
    work('fromValue, strings', 'strings', 'values', 'E.fromValue(a)', BY_VALUE),
    work('fromValue, sparse integers', 'sparse', 'values', 'E.fromValue(a)', BY_NUMBER),
    work('fromName', 'small', 'names', 'E.fromName(a)', BY_NAME),
    work('or, then has', 'flags', 'combinations', 'a.or(b).has(b)', {
      sapphire: 'E.has(E.union(a, b), b)',
      'native enum': '((a | b) & b) === b',
    }),
  ],
  'defineEnum, after the first use': [
    defined('fromValue', 'strings', 'values', 'E.fromValue(a)'),
    defined('fromName', 'small', 'names', 'E.fromName(a)'),
    defined('a static field', 'small', 'members', 'a === E.PENDING_0'),
    defined("a member's field", 'small', 'members', 'a.price'),
    defined('or, then has', 'flags', 'combinations', 'a.or(b).has(b)'),
  ],
  Lookups: [
    work('has, strings', 'strings', 'values', 'E.has(a)', IS_VALUE),
    work('has, strings, miss', 'strings', 'wrongValues', 'E.has(a)', IS_VALUE),
    work('has, integers', 'small', 'values', 'E.has(a)', IS_VALUE),
    work('has, integers, miss', 'small', 'wrongValues', 'E.has(a)', IS_VALUE),
    work('fromJSON, strings', 'strings', 'values', 'E.fromJSON(a)', GET_KEY),
    work('fromJSON, integers', 'small', 'values', 'E.fromJSON(a)', GET_KEY),
    work('tryFromValue', 'strings', 'values', 'E.tryFromValue(a)', MISS),
    work(
      'tryFromValue, strings, miss',
      'strings',
      'wrongValues',
      'E.tryFromValue(a) ?? null',
      MISS,
    ),
    work('tryFromValue, integers, miss', 'small', 'wrongValues', 'E.tryFromValue(a) ?? null', MISS),
    work(
      'tryFromName, miss',
      'small',
      'wrongNames',
      'E.tryFromName(a) ?? null',
      util('E.getValueOrDefault(a) ?? null'),
    ),
    work('hasName', 'small', 'names', 'E.hasName(a)', util('E.isKey(a)')),
    work('hasName, miss', 'small', 'wrongNames', 'E.hasName(a)', util('E.isKey(a)')),
    work('fromValue, arrays', 'arrays', 'values', 'E.fromValue(a)'),
    work(
      'fromValue, miss, caught',
      'strings',
      'wrongValues',
      'attempt(() => E.fromValue(a))',
      util('attempt(() => E.getKeyOrThrow(a))'),
    ),
    work('members', 'small', 'values', 'E.members()'),
    work('names', 'small', 'values', 'E.names()', util('E.getKeys()')),
    work('values', 'small', 'values', 'E.values()', util('E.getValues()')),
    work('entries', 'small', 'values', 'E.entries()', util('E.getEntries()')),
    work('[...E]', 'small', 'values', '[...E]', util('[...E]')),
    work('create, 3 members', 'small', 'values', "lib.Enum.create('E', 'A B C')"),
  ],
  Members: [
    work('equals', 'ordered', 'members', 'a.equals(b)'),
    work('lt, integers', 'ordered', 'members', 'a.lt(b)', HAS),
    work('lt, strings', 'orderedStrings', 'members', 'a.lt(b)'),
    work('ge, with a number', 'ordered', 'members', 'a.ge(8)'),
    work('compareTo', 'ordered', 'members', 'a.compareTo(b)'),
    work('a < b', 'ordered', 'members', 'a < b'),
    work(
      'match',
      'small',
      'members',
      'a.match(S)',
      {},
      'Object.fromEntries(E.names().map((name) => [name, () => name]))',
    ),
    work('String', 'strings', 'members', 'String(a)'),
    work('repr', 'strings', 'members', 'a.repr()'),
    work('toJSON', 'strings', 'members', 'a.toJSON()'),
    work('aliases', 'strings', 'members', 'a.aliases'),
    work(
      'addAlias and addValueAlias, known',
      'small',
      'members',
      'a.addAlias(a.name).addValueAlias(a.value)',
    ),
  ],
  Flags: [
    work('and', 'flags', 'combinations', 'a.and(b)', sapphire('E.intersection(a, b)')),
    work('xor', 'flags', 'combinations', 'a.xor(b)', sapphire('E.symmetricDifference(a, b)')),
    work('without', 'flags', 'combinations', 'a.without(b)', sapphire('E.difference(a, b)')),
    work('not', 'flags', 'combinations', 'a.not()', sapphire('E.complement(a)')),
    work('has', 'flags', 'combinations', 'a.has(b)', HAS),
    work('hasAny', 'flags', 'combinations', 'a.hasAny(b)', sapphire('E.any(a, b)')),
    work('or of three', 'flags', 'combinations', 'a.or(b, a)', sapphire('E.union(a, b, a)')),
    work(
      'or, IntFlag with a number',
      'intFlags',
      'combinations',
      'a.or(4)',
      sapphire('E.union(a, 4)'),
    ),
    work('size and isEmpty', 'flags', 'combinations', 'a.isEmpty || a.size'),
    work('[...flag]', 'flags', 'combinations', '[...a]', sapphire('E.toArray(a)')),
    work('fromValue, a combination', 'flags', 'bits', 'E.fromValue(a)', sapphire('E.resolve(a)')),
    work('fromJSON, a combination', 'flags', 'bits', 'E.fromJSON(a)', sapphire('E.resolve(a)')),
    work('has of the class, miss', 'flags', 'wrongValues', 'E.has(a)'),
    work('or among 28 flags', 'flags28', 'members', 'a.or(b)', UNION),
    work('or among 48 bigint flags', 'flags48', 'members', 'a.or(b)', UNION),
    work('or among 64 bigint flags', 'flags64', 'members', 'a.or(b)', UNION),
    work(
      'a new combination of 28 flags',
      'flags28',
      'values',
      `E.fromValue(${FRESH})`,
      sapphire(`E.toArray(${FRESH})`),
    ),
  ],
  'Extras and model': [
    work('flagOf, two items', 'flags', 'members', 'lib.flagOf(E, [a, b.name])'),
    work('isOneOf and exact', 'small', 'members', 'lib.exact(E) && lib.isOneOf(a, b)'),
    work('pseudoMember', 'ordered', 'wrongValues', 'lib.pseudoMember(E, a)'),
    work(
      'schema with coerce',
      'small',
      'values',
      "S['~standard'].validate(`${a}`)",
      {},
      'lib.schema(E, { coerce: true })',
    ),
    work('schema', 'strings', 'values', VALIDATE, ZOD, 'lib.schema(E)'),
    work('schema, miss', 'strings', 'wrongValues', VALIDATE, ZOD, 'lib.schema(E)'),
    work('zodSchema', 'strings', 'values', 'S.parse(a)', { Zod: 'E.parse(a)' }, 'lib.zodSchema(E)'),
    work(
      'zodSchema, beside a transform',
      'strings',
      'values',
      'S.parse(a)',
      { 'Zod with a transform': 'E.parse(a)' },
      'lib.zodSchema(E)',
    ),
    work('schema, flags', 'flags', 'bits', VALIDATE, {}, 'lib.schema(E)'),
    work('parse, exact text', 'strings', 'values', 'lib.parse(E, a)', GET_KEY),
    work('parse, loose text', 'strings', 'looseNames', 'lib.parse(E, a)'),
    work('tryParse, miss', 'strings', 'wrongValues', 'lib.tryParse(E, a) ?? null'),
    work(
      'encode, then decode',
      'strings',
      'members',
      'S.decode(S.encode({ a }))',
      {},
      'lib.codec({ E })',
    ),
    work('indexBy, get', 'strings', 'values', 'S.get(a)', GET_KEY, "lib.indexBy(E, 'value')"),
    work(
      'indexBy, has, miss',
      'strings',
      'wrongValues',
      'S.has(a)',
      IS_VALUE,
      "lib.indexBy(E, 'value')",
    ),
    work('toObject', 'small', 'values', 'lib.toObject(E)'),
    work('formatTable, one row', 'strings', 'members', 'lib.formatTable([a])'),
    work('successor or predecessor', 'small', 'members', 'lib.successor(a) ?? lib.predecessor(a)'),
    work('range', 'small', 'members', 'lib.range(S, a)', {}, 'E.members()[0]'),
    work('min and max', 'ordered', 'members', 'lib.min([a, lib.max([a, b])])'),
    work('stateMachine, can', 'small', 'members', 'S.can(a, b)', {}, MACHINE),
    work(
      'stateMachine, moveTo',
      'small',
      'members',
      'S.moveTo(a) ?? S.state',
      {},
      `${MACHINE}.start(E.members()[0])`,
    ),
    work(
      'SharedEnum, set and get',
      'small',
      'members',
      'S.set(a) ?? S.get()',
      {},
      'lib.SharedEnum.create(E, E.members()[0])',
    ),
    work('OpenEnum, an unknown value', 'open', 'wrongValues', 'E.fromValue(a)'),
    work(
      'OpenEnum, register and unregister',
      'open',
      'wrongValues',
      "E.unregister(E.register('NEW', a).name) ?? E",
    ),
    work(
      'Variant, make, match and equals',
      'small',
      'values',
      'S.Some(a).match({ Some: (x) => S.Some(x) }).equals(S.Some(b))',
      {},
      'lib.enumeration(class V extends lib.Variant { static Some = V.member((x) => x); })',
    ),
    work(
      'enumColumn, to and from',
      'strings',
      'members',
      'S.from(S.to(a))',
      {},
      'lib.enumColumn(E)',
    ),
    ...[
      ['strings', 'strings', 'values'],
      ['integers', 'small', 'values'],
      ['flags', 'flags', 'bits'],
    ].map(([kind, subject, input]) =>
      work(
        `enumColumn.from, ${kind}`,
        subject,
        input,
        'S.from(a)',
        { 'our fromJSON': 'E.fromJSON(a)' },
        'lib.enumColumn(E)',
      ),
    ),
    work(
      'hydrate, one field',
      'strings',
      'values',
      'lib.hydrate(S, { status: a })',
      {},
      "class M { static { lib.enumField(E)(M.prototype, 'status'); } }",
    ),
  ],
};

export const workloads = Object.values(groups).flat();
