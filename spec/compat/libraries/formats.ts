import assert from 'node:assert/strict';
import querystring from 'node:querystring';
import { BasicTracerProvider, type ReadableSpan } from '@opentelemetry/sdk-trace-base';
import axios, { toFormData, type AxiosRequestConfig } from 'axios';
import { stringify } from 'csv-stringify/sync';
import protobuf from 'protobufjs';
import { toPlain } from 'pyenum/extras';
import qs from 'qs';
import { Bits, Priority, Role, Status } from './enums.js';

const role = Role.ADMIN;
const status = Status.PAID;

assert.equal(qs.stringify({ role }, { encode: false }), 'role[value]=admin&role[name]=ADMIN'); // reported

assert.equal(`/users/${role}`, '/users/Role.ADMIN'); // reported
assert.equal(`/orders/${status}`, '/orders/paid');

// The compiler refuses these without the casts.
const search = new URLSearchParams({ a: role as never }); // reported
search.set('b', role as never); // reported
search.append('c', status as never);
assert.equal(String(search), 'a=Role.ADMIN&b=Role.ADMIN&c=paid');
assert.equal(querystring.stringify({ status: status as never }), 'status='); // reported

const api = axios.create({
  adapter: async (config) => {
    const data = [axios.getUri(config), config.data];
    return { data, status: 200, statusText: '', headers: {}, config };
  },
});
const sent = async (response: Promise<{ data: unknown }>) => (await response).data;
assert.deepEqual(await sent(api.get('/', { params: { role } })), ['/?role=Role.ADMIN', undefined]); // reported
assert.deepEqual(await sent(api.get('/', { params: { status } })), ['/?status=paid', undefined]);
assert.deepEqual(await sent(api.post('/', { params: role })), ['/', '{"params":"admin"}']);
const config: AxiosRequestConfig = { url: '/', params: { role } }; // reported
assert.equal(axios.getUri(config), '/?role=Role.ADMIN');
const inferred = { url: '/', params: { role } };
assert.equal(axios.getUri(inferred), '/?role=Role.ADMIN'); // reported
const echoed = await api.get<[Role]>('admin'); // reported: nested
assert.equal(echoed.data[0], 'admin');

const noStream = /source.on is not a function/;
await assert.rejects(api.postForm('/', { status }), noStream); // reported
await assert.rejects(api.putForm('/', { roles: [role] }), noStream); // reported
await assert.rejects(api.patchForm('/', { order: { bits: Bits.A } }), noStream); // reported
await api.postForm('/', toPlain({ status }), { params: { status } });
const posted = await api.postForm('/', { role: String(role) }); // reported
assert.match(String(posted.data[1].getBuffer()), /Role\.ADMIN/);
assert.throws(() => toFormData({ status }), noStream); // reported
const form = new FormData();
toFormData({ role }, form); // reported
axios.toFormData({ status }, form);
assert.deepEqual([...form.values()], ['Role.ADMIN', 'paid']);

assert.equal(stringify([[status]]), '"""paid"""\n'); // reported
assert.equal(stringify([[Priority.HIGH]]), '3\n');
assert.equal(stringify([[status]], { cast: { object: String } }), 'paid\n');

const proto = 'syntax = "proto3"; enum B { Z = 0; A = 1; } message M { B bits = 1; string s = 2; }';
const M = protobuf.parse(proto).root.lookupType('M');
const read = (writer: protobuf.Writer) => M.decode(writer.finish()).toJSON();
assert.deepEqual(M.fromObject({ bits: Bits.A }).toJSON(), {}); // reported
assert.deepEqual(read(M.encode({ s: status })), {}); // reported
assert.deepEqual(read(M.encode(M.create({ s: status }))), {}); // reported
assert.deepEqual(read(M.encode({ bits: Bits.A })), { bits: 'A' });

const tracer = new BasicTracerProvider().getTracer('test');
const span = tracer.startSpan('span', { attributes: { a: status as never } }); // reported
span.setAttribute('b', status as never); // reported
span.setAttributes({ c: Bits.A } as never); // reported
span.addEvent('event', { d: status as never }); // reported
span.setAttributes({ kept: status.value });
const recorded = span as unknown as ReadableSpan;
assert.deepEqual([recorded.attributes, recorded.events[0].attributes], [{ kept: 'paid' }, {}]);
