import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { Enum, StrEnum, enumeration } from 'pyenum';
import { formatTable, indexBy, OpenEnum, toObject } from 'pyenum/extras';
import { Color, Http, Perm } from '../fixtures/enums';

let reads = 0;

@enumeration
class City extends Enum {
  static OSLO = City.auto('NO', [59, 10]);
  static BERGEN = City.auto('NO', [60, 5]);
  static KYOTO = City.auto('JP', [35, 135]);
  constructor(
    readonly country,
    readonly place,
  ) {
    super();
  }
  get initial() {
    reads++;
    return this.name[0];
  }
}

describe('indexBy', () => {
  test('finds one, all, or whether any', () => {
    const byCountry = indexBy(City, 'country');
    byCountry.getAll('NO').pop();
    expect([byCountry.get('NO'), byCountry.get('SE')]).toEqual([City.OSLO, undefined]);
    expect([byCountry.getAll('NO'), byCountry.getAll('SE')]).toEqual([
      [City.OSLO, City.BERGEN],
      [],
    ]);
    expect([byCountry.has('JP'), byCountry.has('__proto__')]).toEqual([true, false]);
    expect(indexBy(City, 'place').get([60, 5])).toBe(City.BERGEN);
  });

  test('reads each member once, however often it is called', () => {
    for (const letter of 'OBKX') indexBy(City, 'initial').get(letter);
    expect(reads).toBe(3);
  });

  test('finds a member of another enum without a scan', () => {
    let comparisons = 0;
    class Counted extends Enum {
      equals(other) {
        comparisons++;
        return super.equals(other);
      }
    }
    const Region = Counted.create('Region', 'A B C');
    const E = Enum.create('E', { X: Region.A, Y: Region.B, OK: Http.OK });
    comparisons = 0;
    const byValue = indexBy(E, 'value');
    expect([Region.B, Region.C, 200].map(byValue.get)).toEqual([E.Y, undefined, E.OK]);
    expect(comparisons).toBe(0);
  });

  test('follows an open enum', () => {
    const E = OpenEnum.create('E', 'A');
    const byValue = indexBy(E, 'value');
    expect(E.register('B', 2)).toBe(byValue.get(2));
  });

  test('names the fields when given another', () => {
    expect(() => indexBy(City, 'land')).toThrow(
      "City has no field 'land'; use a getter or one of value, country",
    );
  });
});

test('toObject has every member and no alias', () => {
  expect(toObject(Color)).toEqual({ RED: 1, GREEN: 2, BLUE: 3 });
  expect(toObject(Perm)).toEqual({ R: 1, W: 2, X: 4, RW: 3 });
  expect(Object.keys(toObject(Enum.create('E', ['__proto__'])))).toEqual(['__proto__']);
});

describe('formatTable', () => {
  test('text', () => {
    expect(formatTable(Http, { fields: ['name', 'description'] }).split('\n')).toEqual([
      'name       description',
      '---------  ------------',
      'OK         It worked',
      'NOT_FOUND  Nothing here',
    ]);
  });

  test('Markdown, of some members', () => {
    expect(formatTable([Http.NOT_FOUND], { format: 'markdown' }).split('\n')).toEqual([
      '| name      | value |',
      '| --------- | ----- |',
      '| NOT_FOUND | 404   |',
    ]);
  });

  test('text aligns wide characters and shows controls', () => {
    const E = StrEnum.create('E', { A: '京都', B: 'e\u0301👩‍👩‍👧', C: '\n\x1b' });
    expect(
      formatTable(E, { fields: ['value', 'name'] })
        .split('\n')
        .slice(2),
    ).toEqual(['京都    A', 'e\u0301👩‍👩‍👧     B', '\\n\\x1b  C']);
  });

  test('a long cell is as wide as its parts, wherever they fall', () => {
    for (const lead of ['', 'a', 'ab', 'abc']) {
      const E = StrEnum.create('E', { A: lead + '京e\u0301👩‍👩‍👧🇸🇪'.repeat(5000) });
      const [, rule] = formatTable(E, { fields: ['value'] }).split('\n');
      expect(rule.length).toBe(lead.length + 7 * 5000);
    }
  });

  test('a Markdown renderer shows any value as that text', () => {
    const markdown = new MarkdownIt({ html: true, linkify: true });
    const pieces = [
      '|',
      '\\',
      '`',
      '*',
      '_',
      '__',
      'a',
      ' ',
      '\n',
      '<b>',
      '&amp;',
      '[x](y)',
      '![',
      '~~',
      '#',
      'https://example.com',
      'a@example.com',
    ];
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces)), (parts) => {
        const text = parts.join('');
        const html = markdown.render(
          formatTable(StrEnum.create('E', { A: text }), { format: 'markdown' }),
        );
        const cells = [...html.matchAll(/<td>(.*)<\/td>/g)].map(([, cell]) => cell);
        expect(cells).toEqual(['A', markdown.utils.escapeHtml(text).replaceAll('\n', '<br>')]);
      }),
      { seed: 4, numRuns: 500 },
    );
  });

  test.each([
    [[1], {}, '1 is not a member'],
    [Color, { fields: ['hex'] }, "Color has no field 'hex'"],
    [Color, { fields: [] }, 'name at least one field'],
    [Color, { format: 'csv' }, 'use text or markdown'],
  ])('bad input %#', (source, options, message) => {
    expect(() => formatTable(source, options)).toThrow(message);
  });
});

describe('fields of any kind', () => {
  class Holder extends Enum {
    constructor(held) {
      super();
      this.held = held;
    }
  }
  const holding = (held) => Holder.create('Row', [['A', 1, held]]);
  const cellFor = (held) => formatTable(holding(held), { fields: ['held', 'name'] }).split('\n')[2];
  const cyclic = [];
  cyclic.push(cyclic);

  test('a cell is empty for null, and names a member that has no name by its text', () => {
    expect(cellFor(null)).toMatch(/^ +A$/);
    expect(cellFor(Perm.fromValue(0))).toMatch(/^Perm\(0\) +A$/);
  });

  test('a lone accent takes no column', () => {
    expect(cellFor('\u0301')).toBe(`\u0301${cellFor(null)}`);
  });

  test('a cyclic field is cut short in a table, and refused for an index', () => {
    expect(cellFor(cyclic)).toMatch(/^\[{200,}.*\.\.\. +A$/);
    expect(() => indexBy(holding(cyclic), 'held')).toThrow('is cyclic or too large');
  });
});

test('a table of one member needs no list, and a table of anything else is refused', () => {
  expect(formatTable(Color.RED)).toBe(formatTable([Color.RED]));
  expect(() => formatTable(7)).toThrow('7 is not a member');
});
