import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import mariadb from 'mariadb';
import mysql from 'mysql2/promise';
import { Enum } from 'pyenum';
import { toPlain } from 'pyenum/extras';
import { DataTypes, Op, Sequelize } from 'sequelize';
import { Bits, Permission, Priority, Role, Status } from './enums.js';

const server = { socketPath: process.env.MYSQL_SOCKET, user: 'root', database: 'test' };

const maria = await mariadb.createConnection(server);
const insert = 'insert into t (m) values (?)';
await maria.query('create table t (id serial, m text)');
await maria.query(insert, [Status.PAID]); // reported
await maria.execute(insert, [Role.ADMIN]); // reported
await maria.batch(insert, [[Status.NEW]]); // reported
await maria.query(insert, [Priority.HIGH]);

const mysql2 = await mysql.createConnection(server);
await mysql2.execute(insert, [Status.PAID as never]); // reported
await mysql2.execute(insert, [Priority.HIGH as never]);
await mysql2.query(insert, [Status.PAID]);

const rows: { m: string }[] = await maria.query('select m from t order by id');
assert.deepEqual(
  rows.map(({ m }) => m),
  ["'paid'", "'admin'", "'new'", '3', '"paid"', '3', 'paid'],
);

const Release = Enum.create('Release', { FIRST: [1, 0] });
await assert.rejects(maria.query(insert, [Release.FIRST]), /cannot write/); // reported
assert.equal(await Promise.race([maria.query('select 1'), sleep(1000, 'no answer')]), 'no answer');

const options = { dialect: 'mysql', dialectOptions: server, logging: false } as const;
const sequelize = new Sequelize('test', 'root', '', options);
const Ticket = sequelize.define('ticket', { grants: DataTypes.INTEGER, status: DataTypes.TEXT });
await sequelize.sync();
await Ticket.bulkCreate([{ grants: 1 }, { grants: 2 }]);

const others = { grants: { [Op.ne]: Permission.VIEW } };
assert.equal(await Ticket.count({ where: others }), 2); // reported
assert.equal(await Ticket.count({ where: toPlain(others) }), 1);
assert.equal(await Ticket.count({ where: { grants: { [Op.ne]: Bits.A } } }), 1);
await assert.rejects(Ticket.count({ where: { status: Status.PAID } }), /Invalid value/); // reported
