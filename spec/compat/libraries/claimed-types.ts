// Libraries whose types say "member" where only a value can arrive, each beside what is right.
import 'reflect-metadata';
import assert from 'node:assert/strict';
import {
  Body,
  Controller,
  DefaultValuePipe,
  Get,
  Module,
  Param,
  ParseEnumPipe,
  Post,
  Query,
  UsePipes,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { drizzle } from 'drizzle-orm/node-postgres';
import { customType, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import { toObject, type Plain } from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import * as z from 'zod';
import { createJSONStorage, devtools, persist } from 'zustand/middleware';
import { createStore, type StoreApi } from 'zustand/vanilla';
import { Status } from './enums.js';

type Order = { status: Status };

const converting = customType<{ data: unknown; driverData: string }>({
  dataType: () => 'text',
  fromDriver: enumColumn(Status).from,
});
const orders = pgTable('orders', {
  bare: text().notNull().$type<Status>(), // reported: promised
  list: text().array().$type<Status[]>(), // reported: promised
  json: jsonb().$type<Order>(), // reported: promised
  plain: jsonb().$type<Plain<Order>>(),
  converted: converting().notNull().$type<Status>(),
  all: converting().array().$type<Status[]>(),
});
const db = drizzle(process.env.DATABASE_URL!);
await db.execute(`create table orders as select 'paid' bare, array['paid'] list, '{"status":"paid"}'::jsonb "json",
  null::jsonb plain, 'paid' converted, array['paid'] "all"`);
assert.deepEqual(await db.select().from(orders), [
  {
    ...{ bare: 'paid', list: ['paid'], json: { status: 'paid' }, plain: null },
    ...{ converted: Status.PAID, all: [Status.PAID] },
  },
]);

assert.equal(z.object({ status: z.custom<Status>() }).parse({ status: 'paid' }).status, 'paid'); // reported: promised
const isStatus = (value: unknown) => value instanceof Status;
assert.throws(() => z.custom<Status>(isStatus).parse('paid'));
assert.throws(() => z.custom<Status>().optional().refine(isStatus).parse('paid'));
const member = z.custom<Status>();
const codec = z.codec(z.string(), member, { decode: (v) => Status.fromValue(v), encode: String });
assert.equal(codec.parse('paid'), Status.PAID);
const inner = z.object({ status: z.custom<Status>() });
const read = z.preprocess((status) => ({ status: Status.fromJSON(status) }), inner);
assert.equal(read.parse('paid').status, Status.PAID);
const list = z.array(z.custom<Status>()).refine((items) => items.every(isStatus));
assert.throws(() => list.parse(['paid']));

const saved = new Map<string, string>();
const disk = () => ({
  getItem: (key: string) => saved.get(key) ?? null,
  setItem: (key: string, json: string) => void saved.set(key, json),
  removeItem: (key: string) => void saved.delete(key),
});
function reloaded(load: () => StoreApi<Order>) {
  saved.clear();
  load().setState({ status: Status.PAID });
  return load().getState().status;
}
const name = 'app';
const first = () => ({ status: Status.NEW });
const store = createStore<Order>();
const bare = () => store(persist(first, { name, storage: createJSONStorage(disk) })); // reported: promised
assert.equal(reloaded(bare), 'paid');
const reviver = (key: string, value: unknown) =>
  key === 'status' ? Status.fromJSON(value) : value;
const revived = () =>
  store(persist(first, { name, storage: createJSONStorage(disk, { reviver }) }));
assert.equal(reloaded(revived), Status.PAID);
const nothing = (): Partial<Order> => ({});
export const inBrowser = () => [
  createStore(persist(first, { name })), // reported: promised
  store(devtools(persist(first, { name }))), // reported: promised
  store(persist(first, { name, partialize: ({ status }) => ({ status }) })), // reported: promised
  store(persist(first, { name, partialize: () => ({ theme: 'dark' }) })),
  store(persist(first, { name, partialize: (): Partial<Order> => ({}) })),
  store(persist(first, { name, partialize: nothing })),
  store(persist(first, { name, partialize: () => ({}) as Record<string, Status> })),
  store(persist(first, { name, partialize: (all): Order => all })), // reported: promised
  store(persist(first, { name, merge: (_stored, initial) => initial })),
  createStore(persist(() => ({ status: 'new', pick: (_status: Status) => {} }), { name })),
];

const pipe = { transform: (value: unknown) => Status.fromValue(value) };
class Dto {
  status = Status.NEW;
}
@Controller()
class Orders {
  @Get('bare/:status') bare(
    @Param('status') given: Status, // reported: promised
    @Query('status') asked: Status | undefined, // reported: promised
    @Query() query: Order, // reported: promised
    @Query('status', new DefaultValuePipe(Status.NEW)) usual: Status, // reported: promised
    @Query('status', new ParseEnumPipe(toObject(Status))) listed: Status, // reported: promised
  ) {
    return [given, asked, query.status, usual, listed].map((each) => typeof each);
  }
  @Get('piped/:status') piped(@Param('status', pipe) given: Status) {
    return [typeof given];
  }
  @UsePipes(pipe) @Get('method/:status') method(@Param('status') given: Status) {
    return [typeof given];
  }
  @Post() add(@Body() _dto: Dto, @Query('id') _id: string) {}
}
@Module({ controllers: [Orders] })
class App {}
const app = await NestFactory.create(App, { logger: false });
await app.listen(0, '127.0.0.1');
const base = await app.getUrl();
const get = async (path: string) => (await fetch(`${base}/${path}/paid?status=paid`)).text();
assert.deepEqual(await Promise.all(['bare', 'piped', 'method'].map(get)), [
  '["string","string","string","string","string"]',
  '["object"]',
  '["object"]',
]);
process.exit(0);
