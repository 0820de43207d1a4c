import 'reflect-metadata';
import assert from 'node:assert/strict';
import { enumColumn } from 'pyenum/model';
import {
  Any,
  ArrayContains,
  Column,
  DataSource,
  Entity,
  In,
  Not,
  PrimaryGeneratedColumn,
} from 'typeorm';
import { Permission, Priority, Role, Status } from './enums.js';

@Entity()
class Ticket {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text', { transformer: enumColumn(Status) }) status!: Status;
  @Column('int', { transformer: enumColumn(Permission), default: 1 }) grants!: Permission;
  @Column('enum', { enum: Priority.values(), transformer: enumColumn(Priority), default: 2 })
  priority!: Priority;
  @Column('text', { array: true, transformer: enumColumn(Role, { list: true }), default: [] })
  roles!: Role[];
}

@Entity()
class Naive {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text', { transformer: enumColumn(Status), default: Status.NEW }) status!: Status;
}

@Entity()
class Bare {
  @PrimaryGeneratedColumn() id!: number;
  @Column('text') status!: Status;
}

const url = process.env.DATABASE_URL;
const entities = [Ticket, Naive, Bare];
const db = await new DataSource({
  type: 'postgres',
  url,
  entities,
  synchronize: true,
}).initialize();
const tickets = db.getRepository(Ticket);
await tickets.insert([
  { status: Status.NEW },
  { status: Status.PAID, grants: Permission.EDIT, priority: Priority.HIGH, roles: [Role.GUEST] },
]);

for (const where of [
  { status: Any([Status.PAID, Status.SHIPPED]) },
  { status: Not(In([Status.NEW])) },
  { grants: Any([Permission.EDIT]) },
  { priority: Priority.HIGH },
  { roles: ArrayContains([Role.GUEST]) },
]) {
  // Twice, since TypeORM converts an operator's value in place.
  assert.deepEqual([await tickets.countBy(where), await tickets.countBy(where)], [1, 1]);
}

const others = tickets.createQueryBuilder().delete().where('status != :s', { s: Status.PAID });
assert.equal((await others.execute()).affected, 1);
const listed = tickets.createQueryBuilder().where('status in (:...s)', { s: [Status.PAID] });
const paid = await listed.getOneOrFail();
assert.ok(paid.priority === Priority.HIGH && paid.roles[0] === Role.GUEST);

const changed = tickets.merge(paid, { status: Status.SHIPPED, roles: [Role.ADMIN] });
await tickets.save(changed);
await tickets.save(tickets.create({ status: Status.ON_HOLD, grants: Permission.REFUND }));
assert.deepEqual(await db.query('select status, grants, roles from ticket order by id'), [
  { status: 'shipped', grants: 2, roles: ['admin'] },
  { status: 'on_hold', grants: 4, roles: [] },
]);

// A member as a default goes in with quotes, which the first read reports.
await db.query('insert into naive default values');
await assert.rejects(db.getRepository(Naive).find(), /it was stored with JSON quotes/);

// Without a transformer the right value is stored, and comes back raw.
await db.getRepository(Bare).insert({ status: Status.PAID });
assert.equal((await db.getRepository(Bare).findOneByOrFail({})).status, 'paid');
