// What mysql and mysql2 put into a query. spec/compat/programs/mysql*.ts run it on MariaDB.
import { Enum } from 'pyenum';

const literalOf = (value, mode) => Enum.create('E', [['A', value]]).A.toSqlString(mode);

test.each([
  ['paid', "'paid'"],
  ['', "''"],
  ['orders:read', "'orders:read'"],
  ['på väg 😀', "'på väg 😀'"],
  ["it's", "'it''s'"],
  ["' or 1 -- ", "''' or 1 -- '"],
  ['a\\b', "concat('a', left('\\\\', 1), 'b')"],
  ["\\'", "concat('', left('\\\\', 1), '''')"],
  ['a\\\\', "concat('a', left('\\\\', 1), '', left('\\\\', 1), '')"],
  ['"a"\n\t\0', '\'"a"\n\t\0\''],
  ['50%_?$&', "'50%_?$&'"],
  ['1', "'1'"],
  [new Date(0), "'1970-01-01T00:00:00.000Z'"],
  [-1.5, '-1.5'],
  [2n ** 64n, '18446744073709551616'],
  [true, 'true'],
])('%p is written as %p', (value, literal) => {
  expect(literalOf(value)).toBe(literal);
});

test.each([[[1]], [{ a: 1 }], [null]])('%p has no literal', (value) => {
  expect(() => literalOf(value)).toThrow(/cannot write <.*> as SQL; pass its toJSON/);
});

test('a backslash stands as it is only where the driver says that it escapes nothing', () => {
  expect(literalOf("a\\'", { noBackslashEscapes: true })).toBe("'a\\'''");
  expect(literalOf('a\\b', { noBackslashEscapes: false })).toBe(literalOf('a\\b'));
});
