import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import mysql from 'mysql2';
import { Enum, StrEnum } from 'pyenum';
import { Permission, Priority, Role, Status, Wide } from './enums.js';

const format = (value: unknown) => mysql.format('?', [value as never]);

assert.equal(format(Permission.VIEW.or(Permission.EDIT)), '3');
assert.equal(format([Priority.HIGH, Status.PAID, Wide.HIGH]), "3, 'paid', 4611686018427387904");
assert.equal(format(StrEnum.create('E', { A: "' or 1 -- \\" }).A), mysql.escape("' or 1 -- \\"));
for (const member of [Role.GUEST, ...Enum.create('E', { DIGITS: '1', LIST: [1] }).members()]) {
  assert.throws(() => format(member), /cannot write <.*> as SQL; pass its toJSON\(\)/);
}

// The limit that the manual states: a prepared statement has no hook, and sends JSON.
const require = createRequire(import.meta.url);
const encoder = require.resolve('mysql2').replace(/index\.js$/, 'lib/packets/encode_parameter.js');
assert.equal(require(encoder).toParameter(Status.PAID, 'utf8').value, '"paid"');
