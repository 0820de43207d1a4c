// Awkward texts as members: each driver, in each mode and character set, in columns and in expressions.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { promisify } from 'node:util';
import mysql from 'mysql';
import mysql2 from 'mysql2';
import { OpenEnum } from 'pyenum/extras';

const Open = OpenEnum.create('Open', { MODEL: 'App\\Models\\User' });
const older: typeof mysql2 = createRequire(import.meta.url)('mysql2-3.14');
const options = { socketPath: process.env.MYSQL_SOCKET, user: 'root', database: 'test' };

const MODES = ['', 'NO_BACKSLASH_ESCAPES', 'ANSI_QUOTES', 'ANSI_QUOTES,NO_BACKSLASH_ESCAPES'];
const CHARSETS = ['utf8mb4', 'gbk', 'sjis', 'big5'];

/** Each of the charsets has these characters. In all but UTF-8, 表 or 功 ends in a backslash's byte. */
const PARTS = ['', 'a', '\\', "'", '"', '中', '表', '功'];
const TEXTS = new Set([
  Open.MODEL.toJSON() as string,
  'a?b :c\n\0%_',
  ...PARTS.flatMap((first) => PARTS.map((second) => first + second)),
  ...PARTS.flatMap((first) => [`${first}' or 1=1 -- `, `${first}\\' or 1=1 -- `]),
]);

const hexOf = (text: string) => Buffer.from(text).toString('hex').toUpperCase();

for (const driver of [mysql, older, mysql2] as (typeof mysql)[]) {
  for (const charset of CHARSETS) {
    const connection = driver.createConnection({ ...options, charset });
    const query: (sql: string, values?: unknown[]) => Promise<Record<string, unknown>[]> =
      promisify(connection.query as never).bind(connection);
    await query('create temporary table t (text text charset utf8mb4 collate utf8mb4_bin)');
    await query("insert into t values ('other')");

    for (const mode of MODES) {
      await query('set sql_mode = ?', [mode]);
      for (const text of TEXTS) {
        const member = Open.fromValue(text);
        const where = JSON.stringify({ charset, mode, text });

        // A text that ended its literal would match the row, or be a syntax error.
        const others = await query('select 1 from t where binary text = ?', [member]);
        const [{ isOther }] = await query("select 'other' = concat('x', ?) as isOther", [member]);
        assert.deepEqual([others.length, Number(isOther)], [0, 0], where);

        // `mysql` sends UTF-8 whatever the charset, so there only ASCII can arrive as it was.
        const isGarbled = driver === mysql && charset !== 'utf8mb4' && /\P{ASCII}/u.test(text);
        if (isGarbled) continue;
        await query('insert into t values (?)', [member]);
        const rows = await query(
          `select hex(text) as cell, hex(convert(? using utf8mb4)) as expression,
            collation(?) = @@collation_connection as isUsual from t where text in (?)`,
          [member, member, [member]],
        );
        assert.deepEqual(
          rows.map(({ cell, expression, isUsual }) => [cell, expression, Number(isUsual)]),
          [[hexOf(text), hexOf(text), 1]],
          where,
        );
        await query("delete from t where text != 'other'");
      }
    }

    // The limit that the manual states: a column's definition takes no expression.
    await query("set sql_mode = ''");
    await assert.rejects(query('create temporary table e (model enum(?))', [Open.MODEL]), {
      code: 'ER_PARSE_ERROR',
    });
  }
}
