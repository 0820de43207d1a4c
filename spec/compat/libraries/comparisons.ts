// Libraries that compare a member with a value, or send it where its value is expected.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import express from 'express';
import fastify from 'fastify';
import _ from 'lodash';
import { zodSchema } from 'pyenum/zod';
import { expect } from 'vitest';
import * as z from 'zod';
import { z as z3 } from 'zod/v3';
import { Priority, Status } from './enums.js';

const order = { status: Status.PAID };
const sent = { status: Status.PAID.value };

const values = z.enum(Status.values());
assert.equal(values.safeParse(Status.PAID).success, false); // reported
assert.throws(() => z.object({ status: values.optional() }).parse(order)); // reported
assert.throws(() => z.array(z.literal('paid')).parse([Status.PAID])); // reported
assert.throws(() => z3.enum(['paid']).parse(Status.PAID)); // reported
values.parse(Status.PAID.value);
z.object({ status: zodSchema(Status) }).parse(order);
z.object({ other: values.optional() }).parse(order);
z.coerce.string().pipe(values).parse(Status.PAID);
zodSchema(Status).transform(String).parse(Status.PAID);

assert.deepEqual(_.filter([order], { status: 'paid' }), []); // reported
assert.equal(_.some([sent], { status: Status.PAID }), false); // reported
assert.deepEqual(_.filter([order], { status: Status.PAID }), [order]);
assert.deepEqual(_.filter([{ ...order, id: 7 }], { id: 7 }).length, 1);
assert.deepEqual(_.filter([order], 'status'), [order]);
assert.equal(_.filter([order], ['status.value', 'paid']).length, 1);
const choices: { status: Status | 'all' }[] = [{ status: 'all' }];
assert.equal(_.filter(choices, { status: 'all' }).length, 1);
expect(choices[0].status).toBe('all');

expect(Status.PAID).not.toBe('paid'); // reported
expect(order).not.toEqual(sent); // reported
expect(sent.status).not.toBe(Status.PAID); // reported
expect(order).toEqual({ status: Status.PAID });
expect(Status.PAID).toMatchObject({ value: 'paid' });
expect(Status.PAID).toHaveProperty('name');
expect(Status.PAID, 'a message').toBe(Status.PAID);
expect(Status.PAID.value).toBe('paid');

const server = express()
  .get('/member', (_request, response) => response.send(Status.PAID)) // reported
  .get('/value', (_request, response) => response.send(Status.PAID.value))
  .get('/number', (_request, response) => response.send(Priority.LOW))
  .get('/order', (_request, response) => response.send(order))
  .listen(0, '127.0.0.1');
await once(server, 'listening');
const { port } = server.address() as AddressInfo;
const get = async (path: string) => (await fetch(`http://127.0.0.1:${port}/${path}`)).text();
const replies = await Promise.all(['member', 'value', 'number', 'order'].map(get));
assert.deepEqual(replies, ['"paid"', 'paid', '1', '{"status":"paid"}']);
server.close();

// Fastify has no other way to send JSON.
const app = fastify().get('/', (_request, reply) => reply.send(Status.PAID));
assert.equal((await app.inject('/')).body, '"paid"');
