// Hono's typed client gets the exact values of what toPlain gives.
import assert from 'node:assert/strict';
import { Hono } from 'hono';
import { hc } from 'hono/client';
import { toPlain } from 'pyenum/extras';
import { Status } from './examples/enums.js';

const app = new Hono().get('/order', (c) => c.json(toPlain({ id: 7, status: Status.PAID })));
const client = hc<typeof app>('http://localhost', { fetch: app.request });
const order = await (await client.order.$get()).json();
const status: 'new' | 'paid' | 'on_hold' | 'shipped' = order.status;
assert.equal(Status.fromValue(status), Status.PAID);
