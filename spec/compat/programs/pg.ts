import assert from 'node:assert/strict';
import pg from 'pg';
import { Enum } from 'pyenum';
import { enumColumn } from 'pyenum/model';
import { Permission, Priority, Role, Status, Wide } from './enums.js';

const client = new pg.Client(process.env.DATABASE_URL);
await client.connect();
const echo = async (type: string, value: unknown) =>
  (await client.query(`select $1::${type} as x`, [value])).rows[0].x;

assert.equal(await echo('text', Status.PAID), 'paid');
assert.equal(await echo('text', Role.GUEST), "gu'est");
assert.equal(await echo('int', Priority.HIGH), 3);
assert.equal(await echo('int', Permission.VIEW.or(Permission.EDIT)), 3);
assert.equal(enumColumn(Wide).from(await echo('bigint', Wide.HIGH.or(1n))), Wide.HIGH.or(1n));
assert.deepEqual(await echo('text[]', [Status.NEW, Role.GUEST]), ['new', "gu'est"]);
assert.deepEqual(await echo('int[]', [Permission.VIEW, Permission.REFUND]), [1, 4]);

assert.deepEqual(await echo('jsonb', { status: Status.PAID }), { status: 'paid' });
assert.deepEqual(await echo('jsonb', Enum.create('Pair', { A: [1, 2] }).A), [1, 2]);
await assert.rejects(echo('jsonb', Status.PAID), /invalid input syntax for type json/);

// pg leaves an array of the database's own enum as text.
await client.query("create type status as enum ('new', 'paid')");
const { from } = enumColumn(Status, { list: true });
const unparsed = await echo('status[]', [Status.NEW, Status.PAID]);
assert.throws(() => from(unparsed), /select the column as ::text\[\]/);
assert.deepEqual(from(await echo('status[]::text[]', [Status.PAID])), [Status.PAID]);
