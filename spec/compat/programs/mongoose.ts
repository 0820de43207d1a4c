import assert from 'node:assert/strict';
import { BSON } from 'bson';
import mongoose from 'mongoose';
import { Permission, Priority, Role, Status } from './enums.js';

/** What the driver would send. */
const sent = (document: object) => BSON.deserialize(BSON.serialize(document));

const both = Permission.VIEW.or(Permission.EDIT);
const members = { status: Status.PAID, role: Role.ADMIN, priority: Priority.HIGH, grants: both };
const values = { status: 'paid', role: 'admin', priority: 3, grants: 3 };
assert.deepEqual(sent({ ...members, list: [both] }), { ...values, list: [3] });

const typed = { status: String, role: String, priority: Number, grants: Number };
const mixed = { status: {}, role: {}, priority: {}, grants: {} };
for (const [name, paths] of Object.entries({ typed, mixed })) {
  const Model = mongoose.model(
    name,
    new mongoose.Schema<Record<string, unknown>>(paths, { _id: false }),
  );
  const document = new Model(members);
  await document.validate();
  assert.deepEqual(sent(document), values);
  assert.deepEqual(sent(Model.find(members).cast(Model)), values);
  const query = Model.find({ role: { $ne: Role.ADMIN }, grants: { $in: [both] } });
  assert.deepEqual(sent(query.cast(Model)), { role: { $ne: 'admin' }, grants: { $in: [3] } });
}

const Listed = mongoose.model('Listed', new mongoose.Schema({ roles: [String] }, { _id: false }));
assert.deepEqual(sent(new Listed({ roles: [Role.ADMIN] })), { roles: ['admin'] });
