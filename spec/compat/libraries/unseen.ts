// What the manual says that no rule can see. Each line is wrong, and none is reported.
import assert from 'node:assert/strict';
import 'reflect-metadata';
import { Controller, Get, Module, Param } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import mongoose from 'mongoose';
import { enumColumn } from 'pyenum/model';
import { normalizeClass } from 'vue';
import { createJSONStorage, persist } from 'zustand/middleware';
import { createStore } from 'zustand/vanilla';
import { Priority, Status } from './enums.js';

// Vue compiles `:class` to this call.
assert.equal(normalizeClass(Priority.LOW), 'value name');

const saved = new Map<string, string>();
const storage = createJSONStorage<{ status: Status }>(() => ({
  getItem: (key) => saved.get(key) ?? null,
  setItem: (key, text) => saved.set(key, text),
  removeItem: (key) => saved.delete(key),
}));
const load = () => createStore(persist(() => ({ status: Status.NEW }), { name: 'app', storage }));
load().setState({ status: Status.PAID });
assert.equal(load().getState().status, 'paid');

const status = { type: String, get: enumColumn(Status).from };
const Order = mongoose.model(
  'Order',
  new mongoose.Schema<{ status: Status }>({ status }),
  'orders',
);
// The collection stands in for a server.
Object.assign(Order.collection, { findOne: async () => ({ status: 'paid' }) });
Order.schema.set('bufferCommands', false);
assert.equal((await Order.findOne())?.status, Status.PAID);
assert.equal((await Order.findOne().lean())?.status, 'paid');

export const find = (db: mongoose.mongo.Db) =>
  db.collection<{ status: Status }>('orders').findOne();

@Controller()
class Orders {
  @Get(':status') one(@Param('status') given: Status) {
    return typeof given;
  }
}
@Module({ controllers: [Orders] })
class App {}
const app = await NestFactory.create(App, { logger: false });
await app.listen(0, '127.0.0.1');
assert.equal(await (await fetch(`${await app.getUrl()}/paid`)).text(), 'string');
await app.close();
process.exit(0);
