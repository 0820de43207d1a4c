import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import mysql from 'mysql';
import mysql2 from 'mysql2';
import { Enum, IntEnum, StrEnum } from 'pyenum';
import { enumColumn } from 'pyenum/model';
import { Permission, Priority, Role, Status, Wide } from './enums.js';

const format = (value: unknown) => mysql2.format('?', [value as never]);

assert.equal(format(Permission.VIEW.or(Permission.EDIT)), '3');
assert.equal(format([Priority.HIGH, Status.PAID, Wide.HIGH]), "3, 'paid', 4611686018427387904");
assert.throws(() => format(Enum.create('E', { A: [1] }).A), /cannot write <.*> as SQL/);

const Awkward = StrEnum.create('Awkward', {
  QUOTE: "' or 1 -- \\",
  MARK: 'a?b :c',
  ACCENT: 'på väg',
  EMPTY: '',
  SCOPE: 'orders:read',
  LINES: '"a"\n\0b',
});
const members = [Status.ON_HOLD, Role.GUEST, ...Awkward.members()];
const hasBackslash = ({ value }: { value: string }) => value.includes('\\');
const Digit = IntEnum.create('Digit', { ZERO: 0, ONE: 1, TWO: 2 });
const options = { socketPath: process.env.MYSQL_SOCKET, user: 'root', database: 'test' };
const older: typeof mysql2 = createRequire(import.meta.url)('mysql2-3.14');

for (const driver of [mysql, older, mysql2] as (typeof mysql)[]) {
  const connection = driver.createConnection({ ...options, charset: 'utf8mb4' });
  const query: (sql: string, values?: unknown[]) => Promise<Record<string, unknown>[]> = promisify(
    connection.query as never,
  ).bind(connection);
  await query(
    `create temporary table u (name text, value text, digit enum('0', '1', '2'), wide text charset utf8mb4,
      narrow text charset latin1, bytes varbinary(40), label enum(?) charset utf8mb4)`,
    [members.filter((member) => !hasBackslash(member))],
  );
  await query("insert into u (name, value) values ('kept', 'kept')");

  for (const mode of ['STRICT_ALL_TABLES,NO_BACKSLASH_ESCAPES', 'STRICT_ALL_TABLES']) {
    await query('set sql_mode = ?', [mode]);
    for (const member of members) {
      for (const column of [
        'wide',
        'narrow',
        'bytes',
        ...(hasBackslash(member) ? [] : ['label']),
      ]) {
        await query(`update u set ${column} = ?`, [member]);
        const [row] = await query(`select * from u where ${column} = ?`, [member]);
        assert.deepEqual(
          [row.name, row.value, String(row[column])],
          ['kept', 'kept', member.value],
        );
      }
    }
  }

  // Away from a column, a literal has the connection's collation.
  for (const collation of ['utf8mb4_general_ci', 'utf8mb4_unicode_ci', 'utf8mb4_bin']) {
    await query(`set names utf8mb4 collate ${collation}`);
    const expressions = `select ? = 'all' as a, 'orders:read:1' like concat(?, '%') as b,
      find_in_set(?, 'x,ORDERS:READ,new') as c, collation(?) as d, hex(?) as e, ? in ('på väg', 'x') as f`;
    for (const member of members) {
      assert.deepEqual(
        await query(expressions, Array(6).fill(member)),
        await query(expressions, Array(6).fill(member.value)),
      );
    }
  }

  const stored = async (digit: unknown) => {
    await query('update u set ?', [{ digit }]);
    return enumColumn(Digit).from((await query('select digit from u'))[0].digit);
  };
  // The server takes a number for a position.
  assert.equal(await stored(enumColumn(Digit).to(Digit.TWO)), Digit.ONE);
  for (const digit of Digit.members()) {
    assert.equal(await stored(enumColumn(Digit, { text: true }).to(digit)), digit);
  }
}

// The limit that the manual states: a prepared statement has no adapter, and sends JSON.
const [rows] = await mysql2
  .createConnection(options)
  .promise()
  .execute('select cast(? as char) as sent', [Status.PAID as never]);
assert.deepEqual(rows, [{ sent: '"paid"' }]);
