// What members do in libraries that have no adapter: see docs/other-libraries.md.
import assert from 'node:assert/strict';
import { stringify } from 'node:querystring';
import Fastify from 'fastify';
import { buildSchema, graphql } from 'graphql';
import superjson from 'superjson';
import { Bits, Permission, Priority, Role, Status } from './enums.js';

assert.equal(stringify({ status: Status.PAID as never }), 'status=');

const query = (member: unknown) => new URLSearchParams({ m: member as string }).get('m');
assert.deepEqual([Status.PAID, Bits.B, Role.ADMIN, Permission.EDIT].map(query), [
  'paid',
  '2',
  'Role.ADMIN',
  'Permission.EDIT',
]);

async function respond(type: string, m: unknown) {
  const response = { 200: { type: 'object', properties: { m: { type } } } };
  const reply = await Fastify()
    .get('/', { schema: { response } }, () => ({ m }))
    .inject('/');
  return reply.statusCode === 200 ? reply.json().m : reply.statusCode;
}
assert.deepEqual(
  [await respond('integer', Bits.B), await respond('integer', Priority.HIGH)],
  [2, 3],
);
assert.deepEqual(
  [await respond('string', Status.PAID), await respond('string', Role.ADMIN)],
  ['paid', 'Role.ADMIN'],
);
assert.equal(await respond('integer', Permission.EDIT), 500);

const { data, errors } = await graphql({
  schema: buildSchema('enum Status { PAID } type Query { text: String, bits: Int, named: Status }'),
  source: '{ text bits named }',
  rootValue: { text: Role.ADMIN, bits: Permission.EDIT, named: Status.PAID },
});
assert.deepEqual({ ...data }, { text: 'admin', bits: 2, named: null });
assert.match(errors![0].message, /Enum "Status" cannot represent value/);

assert.equal(
  superjson.parse<{ status: Status }>(superjson.stringify({ status: Status.PAID })).status,
  'paid',
);
