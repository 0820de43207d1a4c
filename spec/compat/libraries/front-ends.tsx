import assert from 'node:assert/strict';
import { dehydrate, hydrate, QueryClient, queryOptions, useQuery } from '@tanstack/react-query';
import { Select } from 'antd';
import clsx from 'clsx';
import { toPlain } from 'pyenum/extras';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { proxy, ref } from 'valtio';
import { Permission, Status } from './enums.js';

const status = Status.NEW;

/** Whether `invalidate` reaches a query that `fill` made on a server. */
async function reaches(
  fill: (client: QueryClient) => unknown,
  invalidate: (client: QueryClient) => unknown,
) {
  const [server, browser] = [new QueryClient(), new QueryClient()];
  await fill(server);
  hydrate(browser, JSON.parse(JSON.stringify(dehydrate(server))));
  await invalidate(browser);
  return browser.getQueryCache().getAll()[0].state.isInvalidated;
}
const key = ['orders', status];
const fill = (client: QueryClient) => client.setQueryData(key, [status]); // reported
const miss = (client: QueryClient) => client.invalidateQueries({ queryKey: key }); // reported
assert.equal(await reaches(fill, miss), false);
const plain = queryOptions({ queryKey: toPlain(key), queryFn: () => [status] });
assert.ok(
  await reaches(
    (client) => client.prefetchQuery(plain),
    (client) => client.invalidateQueries(plain),
  ),
);
export const useOrders = () => useQuery({ queryKey: ['orders', { status }] }); // reported
export const options = queryOptions({ queryKey: key }); // reported

assert.notEqual(proxy({ status }).status, status); // reported
assert.equal(proxy({ grants: Permission.VIEW }).grants, Permission.VIEW);
assert.equal(proxy({ status: ref(status) }).status, status);

assert.equal(clsx('a', [Permission.VIEW]), 'a value name'); // reported
assert.equal(clsx({ chosen: status, [status.name]: status }, status.value), 'chosen NEW new');

const isLabelled = (select: ReactNode) => renderToStaticMarkup(select).includes('Label');
const members = [{ value: status, label: 'Label' }];
assert.ok(!isLabelled(<Select value={status.value} options={members} />)); // reported
const option = <Select.Option value={status}>Label</Select.Option>; // reported
assert.ok(!isLabelled(<Select value={status.value}>{option}</Select>));
const chosen = { value: status, options: members };
assert.ok(!isLabelled(<Select {...chosen} />)); // reported
assert.ok(isLabelled(<Select value={status.value} options={toPlain(members)} />));

function Hooks() {
  const [kept] = useState(status);
  useEffect(() => {}, [kept]);
  return useMemo(() => String(kept === status), [kept]);
}
assert.equal(renderToStaticMarkup(<Hooks />), 'true');
