import assert from 'node:assert/strict';
import { once } from 'node:events';
import v8 from 'node:v8';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import * as msgpack from '@msgpack/msgpack';
import * as cbor from 'cbor-x';
import deepmerge from 'deepmerge';
import _ from 'lodash';
import { Enum } from 'pyenum';
import { toPlain } from 'pyenum/extras';
import * as R from 'remeda';
import rfdc from 'rfdc';
import superjson from 'superjson';
import { Permission, Priority, Status } from './enums.js';

const order = { status: Status.PAID };
const taken = { status: { name: 'PAID', value: 'paid', description: 'Ready to ship' } };

assert.deepEqual(structuredClone(order), taken); // reported
assert.deepEqual(structuredClone(toPlain(order)), { status: 'paid' });

assert.deepEqual(v8.deserialize(v8.serialize(order)), taken); // reported

const { port1, port2 } = new MessageChannel();
port1.postMessage(order); // reported
assert.deepEqual(receiveMessageOnPort(port2)?.message, taken);
port1.close();

const echo = "import('worker_threads').then((t) => t.parentPort.postMessage(t.workerData))";
const worker = new Worker(echo, { eval: true, workerData: order }); // reported
assert.deepEqual(await once(worker, 'message'), [taken]);

assert.deepEqual(deepmerge({}, order), taken); // reported
assert.deepEqual(deepmerge.all([order]), taken); // reported
const isMergeableObject = (value: unknown) => typeof value === 'object' && !(value instanceof Enum);
assert.equal(deepmerge({}, order, { isMergeableObject }).status, Status.PAID);

const clone = rfdc();
assert.deepEqual(clone(order), taken); // reported

assert.deepEqual(R.clone(order), taken); // reported
assert.equal(R.mergeDeep(order, order).status, Status.PAID);

assert.deepEqual(msgpack.decode(msgpack.encode(order)), taken); // reported
assert.deepEqual(msgpack.decode(new msgpack.Encoder().encode(order)), taken); // reported
assert.deepEqual(cbor.decode(cbor.encode(order)), taken); // reported
assert.throws(() => cbor.encode([Permission.VIEW]), /call stack/); // reported

assert.deepEqual(_.cloneDeep(Status.PAID), {}); // reported
assert.deepEqual(_.clone(Status.PAID), {}); // reported
assert.equal(_.cloneDeep(order).status, Status.PAID);

const unregistered = superjson.stringify(order); // reported
assert.equal(superjson.parse<typeof order>(unregistered).status, 'paid'); // strict
assert.equal(JSON.stringify(superjson.serialize(order)), '{"json":{"status":"paid"}}'); // reported
superjson.registerCustom<Priority, number>(
  {
    isApplicable: (value) => value instanceof Priority,
    serialize: (member) => member.value,
    deserialize: (value) => Priority.fromValue(value),
  },
  'Priority',
);
assert.equal(superjson.parse(superjson.stringify(Priority.LOW)), Priority.LOW);
