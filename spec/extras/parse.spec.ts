import fc from 'fast-check';
import { Enum, IntEnum, StrEnum, ValueError } from 'pyenum';
import { OpenEnum, parse, tryParse } from 'pyenum/extras';
import { thrown } from '../fixtures/awkward';
import { Bits, Color, Http, Perm, Status, Wide } from '../fixtures/enums';

const Odd = Enum.create('Odd', {
  CAFÉ: 'crème',
  STRASSE: 'road',
  LEVEL_1: 'httpPush',
  A: 'A',
  A_MINUS: 'A-',
  NEGATIVE: -1,
  HALF: 0.5,
  HUGE: 9007199254740993n,
  ZERO: 0,
  YES: true,
});

test.each([
  [
    Status.IN_PROGRESS,
    ['in_progress', 'IN_PROGRESS', 'In Progress', 'in-progress', 'inProgress', 'InProgress'],
  ],
  [
    Status.IN_PROGRESS,
    [
      '\ufeff in  progress\r\n',
      'in\u00a0progress',
      'in\u2013progress',
      'iN_pRoGrEsS',
      'status.inProgress',
    ],
  ],
  [Status.DONE, ['closed', 'CLOSED', 'ｃｌｏｓｅｄ', 'done', 'Status.DONE', Status.DONE]],
  [
    Http.NOT_FOUND,
    [
      '404',
      ' 404 ',
      '404.0',
      '+404',
      '４０４',
      '0404',
      '0x194',
      '4.04e2',
      404,
      'missing',
      'Http.MISSING',
    ],
  ],
  [Color.RED, ['Color.RED', 'crimson', '1']],
  [Odd.CAFÉ, ['cafe\u0301', 'cre\u0300me', 'CRÈME']],
  [Odd.STRASSE, ['straße']],
  [Odd.LEVEL_1, ['level1', 'level 1', 'HTTP_PUSH', 'httppush']],
  [Odd.A_MINUS, ['a-', 'a minus']],
  [Odd.NEGATIVE, ['-1', '\u22121']],
  [Odd.HALF, ['.5', '0.50']],
  [Odd.HUGE, ['9007199254740993', '9007199254740993.0']],
  [Odd.ZERO, ['0', '-0', '0.0', '0e0']],
  [Odd.YES, ['TRUE']],
  [
    Perm.RW,
    ['R|W', 'r, w', 'w | r', 'Perm.R|W', 'Perm.R|Perm.W', '3', '1|2', '1, 2', 'rw', 'R|R|RW'],
  ],
  [Perm.fromValue(0), ['0', 'Perm(0)']],
  [Bits.fromValue(9), ['A|8', '9']],
  [Wide.LOW.or(Wide.HIGH), ['low|high', String((1n << 100n) + 1n)]],
])('%# is read from each spelling', (member, texts) => {
  expect(texts.map((text) => parse(member.constructor, text).repr())).toEqual(
    texts.map(() => member.repr()),
  );
});

test.each([
  [
    Odd,
    [
      '',
      ' ',
      '\ufeff',
      null,
      undefined,
      '1',
      '1e-999',
      '9007199254740992',
      '0x',
      'A_',
      '__proto__',
      'Other.A',
    ],
  ],
  [Http, ['404.5', '4 04', '404abc', '4,04', '1e999', '404.00000000000000001', 'OK|OK']],
  [Perm, ['', 'R|', '|', 'R|Z', '8', '1,2', '1.5', 'R W']],
])('%# refuses what does not fit', (E, texts) => {
  for (const text of texts) {
    expect([text, tryParse(E, text)]).toEqual([text, undefined]);
    expect(() => parse(E, text)).toThrow(ValueError);
  }
});

test('an exact spelling wins, and a text that fits two members names both', () => {
  const E = StrEnum.create('E', { Mb: 'megabit', MB: 'megabyte', SWAP: 'Mb2', Mb2: 'other' });
  expect([parse(E, 'Mb'), parse(E, ' MB ')]).toEqual([E.Mb, E.MB]);
  expect(() => parse(E, 'mb')).toThrow("'mb' fits more than one E: 'Mb', 'MB'");
  expect(() => parse(E, 'Mb2')).toThrow("'SWAP', 'Mb2'");
});

test('unknown text lists the choices and suggests the nearest', () => {
  expect(() => parse(Color, 'gren')).toThrow(
    new ValueError(
      "'gren' is not a valid Color (did you mean 'GREEN'?); choose from 'RED', 'GREEN', 'BLUE'",
    ),
  );
  expect(() => parse(Status, 'in porgress')).toThrow("did you mean 'in_progress'?");
  expect(() => parse(Color, 'purple')).toThrow('a valid Color; choose');
  expect(() => parse(Perm, 'R|Z')).toThrow("in 'R|Z': 'Z' is not a valid Perm");
  const Large = IntEnum.create(
    'Large',
    Array.from({ length: 5000 }, (_, i) => `M${i}`),
  );
  expect(() => parse(Large, '?')).toThrow(/'M11' and 4988 more$/);
});

test('over-long text, and what is no text', () => {
  expect(thrown(() => parse(Color, ' '.repeat(1e8))).message).toBe(
    'text of 100000000 characters is too long for Color; the limit is 10000',
  );
  expect(() => tryParse(Color, ['RED'])).toThrow(TypeError);
  expect(() => parse({}, 'RED')).toThrow('is not an enum');
});

test('empty text finds only a member whose value it is', () => {
  const E = StrEnum.create('E', { NONE: '' });
  expect(parse(E, '')).toBe(E.NONE);
});

test('sees later aliases, and never asks missing', () => {
  const E = OpenEnum.create('E', 'A');
  expect([tryParse(E, 'first'), tryParse(E, '7')]).toEqual([undefined, undefined]);
  E.A.addAlias('FIRST');
  expect(parse(E, 'first')).toBe(E.A);
  E.A.addValueAlias('old name');
  expect(parse(E, 'OldName')).toBe(E.A);
});

test('reads back String(flag), and never crashes on any text', () => {
  for (let bits = 0; bits < 8; bits++) {
    expect(parse(Perm, String(Perm.fromValue(bits))).value).toBe(bits);
  }
  fc.assert(
    fc.property(fc.string({ unit: 'binary' }), (text) => {
      if (!tryParse(Bits, text)) expect(() => parse(Bits, text)).toThrow(ValueError);
    }),
    { seed: 1 },
  );
});

test('a text without its sign fits both signs', () => {
  const Zone = Enum.create('Zone', {
    WEST: 'UTC-1',
    EAST: 'UTC+1',
    FAR: 'UTC-2',
    HALF: 'A-B+5:30',
  });
  Zone.FAR.addValueAlias('A-B-5:30');
  for (const text of ['UTC 1', 'UTC1', 'utc_1', 'a-b 5:30', 'Zone.utc1']) {
    expect(() => parse(Zone, text)).toThrow('fits more than one Zone');
  }
  const texts = ['utc-1', 'UTC - 1', 'utc+1', 'UTC 2', 'a b-5:30'];
  expect(texts.map((text) => parse(Zone, text).name)).toEqual([
    'WEST',
    'WEST',
    'EAST',
    'FAR',
    'FAR',
  ]);
  const Unsigned = Enum.create('Unsigned', { BASIC: 'plan 1', PLUS: 'plan+1' });
  expect(parse(Unsigned, 'Plan1')).toBe(Unsigned.BASIC);
});

test('a text that only starts with the name of the enum is no member', () => {
  expect(tryParse(Color, 'Colors.RED')).toBeUndefined();
});

test('a long text gets no suggestion', () => {
  const Long = StrEnum.create('Long', { A: 'x'.repeat(65) });
  expect(thrown(() => parse(Long, `${'x'.repeat(64)}y`)).message).not.toContain('did you mean');
});
