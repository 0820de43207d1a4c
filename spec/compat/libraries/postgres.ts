import assert from 'node:assert/strict';
import { defineEntity, MikroORM, p, raw, sql as fragment } from '@mikro-orm/postgresql';
import pg from 'pg';
import postgres from 'postgres';
import { DataSource, EntitySchema } from 'typeorm';
import { Bits, Role, Status } from './enums.js';

const url = process.env.DATABASE_URL!;

const client = await new pg.Client(url).connect();
assert.deepEqual((await client.query('select $1::text as m', [Role.ADMIN])).rows, [{ m: 'admin' }]);
await client.end();

// The compiler refuses these without the casts.
const sql = postgres(url, { max: 1 });
await assert.rejects(sql`select ${Role.ADMIN as never}::text`, /use its value/); // reported
await assert.rejects(sql.unsafe('select $1::text', [Role.ADMIN as never]), /use its value/); // reported
assert.equal((await sql`select ${Status.PAID as never}::text as m`)[0].m, 'paid');
await sql.end();

const status = { type: String, default: Status.NEW };
const columns = { id: { type: Number, primary: true }, status };
const entities = [new EntitySchema({ name: 'naive', columns })]; // reported
const db = await new DataSource({
  type: 'postgres',
  url,
  entities,
  synchronize: true,
}).initialize();
assert.deepEqual(await db.query('insert into naive (id) values (1) returning status'), [
  { status: '"new"' },
]);
await db.destroy();

const Row = defineEntity({ name: 'Row', properties: { id: p.integer().primary() } });
const orm = await MikroORM.init({ entities: [Row], clientUrl: url });
await orm.schema.create();
const em = orm.em.fork();
const UNQUOTED = /column "paid" does not exist/;
await assert.rejects(em.execute('select ?', [Status.PAID]), UNQUOTED); // reported
await assert.rejects(em.count(Row, { [raw('?', [Status.PAID])]: 1 }), UNQUOTED); // reported
await assert.rejects(em.count(Row, { [fragment`${Status.PAID}`]: 1 }), UNQUOTED); // reported
assert.deepEqual(await em.execute('select ? as m', [Bits.B]), [{ m: 2 }]);
