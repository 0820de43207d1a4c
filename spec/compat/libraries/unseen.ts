// What the manual says that no rule can see. Each line is wrong, and none is reported.
import assert from 'node:assert/strict';
import {
  columnFilteringFeature,
  constructTable,
  createFilteredRowModel,
  filterFns,
  tableFeatures,
} from '@tanstack/table-core';
import { storeReactivityBindings } from '@tanstack/table-core/store-reactivity-bindings';
import mongoose from 'mongoose';
import { enumColumn } from 'pyenum/model';
import { normalizeClass } from 'vue';
import { Priority, Status } from './enums.js';

// Vue compiles `:class` to this call.
assert.equal(normalizeClass(Priority.LOW), 'value name');

const features = tableFeatures({
  coreReactivityFeature: storeReactivityBindings(),
  columnFilteringFeature,
  filteredRowModel: createFilteredRowModel(),
  filterFns,
});
type Row = { status: Status };
function paidRowsBy(column: { accessorKey: 'status' } | { accessorFn: (row: Row) => string }) {
  const data = [{ status: Status.NEW }, { status: Status.PAID }];
  const table = constructTable({ features, data, columns: [{ id: 'status', ...column }] });
  table.getColumn('status')!.setFilterValue('paid');
  return table.getFilteredRowModel().rows.length;
}
assert.notEqual(paidRowsBy({ accessorKey: 'status' }), 1);
assert.equal(paidRowsBy({ accessorFn: (row) => row.status.value }), 1);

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
process.exit(0);
