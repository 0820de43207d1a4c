// Random enum definitions as JSON, for observe.ts and observe.py to build. An integer is written
// { int: 'digits' } and an array { tuple: [...] }.
import fc from 'fast-check';

const int = (value) => ({ int: String(value) });

const small = fc.integer({ min: -2, max: 9 }).map(int);
const huge = fc.constantFrom(2n ** 53n - 9n, 2n ** 64n, -(2n ** 70n) - 1n).map(int);
const text = fc.oneof(
  fc.constantFrom(
    'a',
    'b',
    'red',
    '',
    '1',
    "it's",
    '"',
    `'"`,
    '\\',
    'a\n\t\r',
    '\0\x7f\xa0',
    '__proto__',
  ),
  fc.constantFrom('é', 'ß', '\u2028', '\uffff', '\uff5e', '😀', '\u{e0001}', '\ud800', 'a...'),
);
const tuple = fc
  .array(fc.oneof(small, fc.constantFrom('a', 'b')), { maxLength: 3 })
  .map((tuple) => ({ tuple }));
const bit = fc.integer({ min: 0, max: 5 }).map((n) => int(2 ** n));
const bits = fc.oneof(
  { arbitrary: bit, weight: 12 },
  { arbitrary: fc.integer({ min: 0, max: 40 }).map(int), weight: 5 },
  { arbitrary: fc.constantFrom(2 ** 30, 2 ** 31, 2 ** 32, 2 ** 40 + 1).map(int), weight: 2 },
  { arbitrary: fc.integer({ min: -6, max: -1 }).map(int), weight: 1 },
);
const wideBits = fc.oneof(
  bits,
  fc.constantFrom(2n ** 53n, 2n ** 64n, 2n ** 100n, 3n << 64n).map(int),
);
const flagProbe = fc.oneof(fc.integer({ min: -70, max: 70 }).map(int), bits, fc.constant('1'));
const anything = fc.oneof({ arbitrary: small, weight: 6 }, text, tuple, huge);

const KINDS = [
  { base: 'Enum', value: anything, probe: anything },
  { base: 'Enum', value: small, probe: anything },
  { base: 'UniqueEnum', value: small, probe: small },
  {
    base: 'IntEnum',
    value: fc.oneof({ arbitrary: small, weight: 20 }, huge, text),
    probe: anything,
  },
  { base: 'StrEnum', value: fc.oneof({ arbitrary: text, weight: 20 }, small), probe: anything },
  ...[small, text, tuple, anything].map((value) => ({ base: 'OrderedEnum', value, probe: value })),
  ...['Flag', 'IntFlag', 'Flag', 'IntFlag'].map((base) => ({
    base,
    value: bits,
    probe: flagProbe,
  })),
  ...['Flag', 'IntFlag'].map((base) => ({
    base,
    wide: true,
    value: wideBits,
    probe: fc.oneof(wideBits, flagProbe),
  })),
];

const NAMES = ['A', 'B', 'C', 'D', 'a', 'b', 'RED', 'Red', 'É', 'auto', 'values', 'length'];
const sometimes = (arbitrary, freq = 2) =>
  fc.oneof({ arbitrary: fc.constant(null), weight: freq }, arbitrary);

function definition({ base, value, probe, wide = false }) {
  const flag = base.endsWith('Flag');
  const member = fc.oneof(
    { arbitrary: fc.record({ value }), weight: 5 },
    { arbitrary: fc.constant({ auto: true }), weight: 4 },
    fc.record({ alias: fc.nat(), bare: fc.boolean() }),
    ...(flag ? [fc.record({ union: fc.tuple(fc.nat(), fc.nat()) })] : []),
  );
  return fc
    .record({
      form: fc.constantFrom('class', 'class', 'pairs', 'names'),
      names: fc.uniqueArray(fc.constantFrom(...NAMES), { maxLength: 6, size: 'max' }),
      first: fc.record({ value }),
      members: fc.array(member, { minLength: 6, maxLength: 6 }),
      start: fc.integer({ min: 0, max: 4 }),
      boundary: flag
        ? sometimes(fc.constantFrom('strict', 'conform', 'eject', 'keep'), 1)
        : fc.constant(null),
      hook: sometimes(fc.constantFrom(...(base === 'StrEnum' ? ['name'] : ['count', 'last'])), 5),
      missing: sometimes(fc.constantFrom('first', 'wrong', 'raise'), flag ? 30 : 5),
      check: sometimes(fc.constantFrom('@unique', 'unique', 'continuous', 'named-flags')),
      addAlias: sometimes(fc.constantFrom('NEW', 'A', 'B')),
      addValueAlias: sometimes(probe, 4),
      probes: fc.array(probe, { minLength: 5, maxLength: 5 }),
    })
    .map(({ names, first, members, form, ...rest }) => ({
      ...rest,
      // CPython runs out of memory on a vast gap.
      check:
        rest.check === 'continuous' && !flag && /\d{9}"/.test(JSON.stringify([first, members]))
          ? null
          : rest.check,
      base,
      wide,
      form: wide && form === 'names' ? 'pairs' : form,
      // The first member can refer to no other, and a wide flag's must be a bigint.
      members: names.map((name, i) => ({
        name,
        ...(i || (!wide && members[0]['auto']) ? members[i] : first),
      })),
    }));
}

export function definitions(count) {
  const random = KINDS.flatMap((kind, i) =>
    fc.sample(definition(kind), { seed: 2026 + i, numRuns: count, unbiased: true }),
  );
  // Too rare to leave to chance.
  const unsortable = [
    { name: 'A', value: { tuple: [] } },
    { name: 'B', value: 'b' },
    { name: 'C', auto: true },
  ];
  return [...random, { ...random[0], form: 'class', hook: null, members: unsortable }];
}
