import assert from 'node:assert/strict';
import { eq, inArray, ne, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/node-postgres';
import { customType, pgTable } from 'drizzle-orm/pg-core';
import type { EnumClass } from 'pyenum';
import { enumColumn } from 'pyenum/model';
import { Permission, Status } from './enums.js';

const [statuses, flags] = [enumColumn(Status), enumColumn(Permission)];
const status = customType<{ data: Status; driverData: string }>({
  dataType: () => 'text',
  toDriver: statuses.to,
  fromDriver: statuses.from,
});
const grants = customType<{ data: Permission; driverData: number }>({
  dataType: () => 'integer',
  toDriver: flags.to,
  fromDriver: flags.from,
});
function column<C extends EnumClass>(cls: C) {
  const { to, from } = enumColumn(cls);
  return customType<{ data: InstanceType<C>; driverData: string }>({
    dataType: () => 'text',
    toDriver: to,
    fromDriver: from,
  });
}
const orders = pgTable('orders', {
  status: status().notNull(),
  grants: grants(),
  history: column(Status)().array(),
});

const db = drizzle(process.env.DATABASE_URL!);
await db.execute('create table orders (status text, grants integer, history text[])');
const both = Permission.VIEW.or(Permission.EDIT);
await db
  .insert(orders)
  .values([{ status: Status.NEW }, { status: Status.PAID, grants: both, history: [Status.NEW] }]);

assert.equal(await db.$count(orders, inArray(orders.status, [Status.PAID])), 1);
assert.equal(await db.$count(orders, sql`status != ${Status.PAID}`), 1);
assert.equal(await db.$count(orders, sql`grants & ${Permission.EDIT} != 0`), 1);
assert.equal((await db.delete(orders).where(ne(orders.status, Status.PAID))).rowCount, 1);
const [row] = await db.select().from(orders).where(eq(orders.grants, both));
assert.ok(row.status === Status.PAID && row.grants === both && row.history?.[0] === Status.NEW);
// @ts-expect-error: a raw value is no member
eq(orders.status, 'paid');
