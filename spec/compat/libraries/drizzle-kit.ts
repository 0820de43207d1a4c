import assert from 'node:assert/strict';
import { generateDrizzleJson, generateMigration } from 'drizzle-kit/api';
import { sql } from 'drizzle-orm';
import { customType, pgEnum, pgTable } from 'drizzle-orm/pg-core';
import pg from 'pg';
import { StrEnum, type EnumClass } from 'pyenum';
import { toObject } from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import { Priority, Wide } from './enums.js';

const Role = StrEnum.create('Role', 'USER ADMIN');

function column<C extends EnumClass>(cls: C, type: string) {
  const { to, from } = enumColumn(cls);
  return customType<{ data: InstanceType<C>; driverData: string }>({
    dataType: () => type,
    toDriver: to,
    fromDriver: from,
  })();
}

const role = pgEnum('role', toObject(Role));
const list = column(Role, 'text').array();
const accounts = pgTable('accounts', {
  naive: column(Role, 'text').default(Role.USER), // reported
  list: list.default([Role.USER]), // reported
  written: column(Role, 'text').default(sql`'user'`),
  typed: role().default(Role.USER.value),
  priority: column(Priority, 'integer').default(Priority.HIGH),
  wide: column(Wide, 'bigint').default(Wide.HIGH),
});

const client = await new pg.Client(process.env.DATABASE_URL).connect();
const [before, after] = [generateDrizzleJson({}), generateDrizzleJson({ role, accounts })];
for (const statement of await generateMigration(before, after)) await client.query(statement);
const { rows } = await client.query('insert into accounts default values returning *');
assert.deepEqual(rows[0], {
  naive: 'postgres',
  list: ['"user"'],
  written: 'user',
  typed: 'user',
  priority: 3,
  wide: '4611686018427387904',
});
