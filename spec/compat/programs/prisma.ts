import assert from 'node:assert/strict';
import { PrismaPg } from '@prisma/adapter-pg';
import { defineEnum, StrEnum } from 'pyenum';
import { Permission, Status } from './enums.js';
import { PrismaClient, Role as StoredRole } from './generated/prisma/client.js';

class Role extends defineEnum<Role>()(StrEnum, StoredRole) {}
const prisma = new PrismaClient({
  adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }),
});
await prisma.$executeRaw`create type "Role" as enum ('ADMIN', 'GUEST')`;
await prisma.$executeRaw`create table "Account" (id serial, role "Role", status text, grants int)`;

const row = await prisma.account.create({ data: { role: Role.ADMIN.value } });
assert.equal(Role.fromValue(row.role), Role.ADMIN);

const members = { role: Role.GUEST, status: Status.PAID, grants: Permission.EDIT };
// @ts-expect-error: the client takes values
await prisma.account.create({ data: members });
assert.deepEqual(await prisma.account.findFirst({ where: { role: 'GUEST' }, omit: { id: true } }), {
  role: 'GUEST',
  status: 'paid',
  grants: 2,
});
assert.deepEqual(
  await prisma.$queryRaw`select grants from "Account" where status = ${Status.PAID}`,
  [{ grants: 2 }],
);
