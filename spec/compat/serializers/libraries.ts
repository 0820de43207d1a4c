// The manual's hooks in the serializers themselves. Each HOOK is replaced by that item of its list.
/* eslint-disable @typescript-eslint/no-unused-vars -- the hooks use these names */
import assert from 'node:assert/strict';
import { createSerializationAdapter } from '@tanstack/react-router';
import { makeSerovalPlugin } from '@tanstack/router-core';
import * as devalue from 'devalue';
import * as seroval from 'seroval';
import superjson from 'superjson';
import { isIntact, order } from './order.js';
import { isMember, pack, unpack } from './recipe.js';

assert.throws(() => devalue.stringify(order), /non-POJOs/);
assert.throws(() => seroval.toJSON(order), /Seroval/);
assert.equal(superjson.parse<typeof order>(superjson.stringify(order)).status, 'paid');

// Nuxt hands these two tables to devalue.
const reducers: Record<string, (value: unknown) => unknown> = {};
const revivers: Record<string, (text: string) => unknown> = {};
function definePayloadReducer(name: string, reduce: (value: unknown) => unknown) {
  reducers[name] = reduce;
}
function definePayloadReviver(name: string, revive: (text: string) => unknown) {
  revivers[name] = revive;
}
HOOK('Nuxt');
assert.ok(isIntact(devalue.parse(devalue.stringify(order, reducers), revivers)));

const plugins = [makeSerovalPlugin(HOOK('TanStack'))];
const sent = JSON.stringify(seroval.toJSON(order, { plugins }));
assert.ok(isIntact(seroval.fromJSON(JSON.parse(sent), { plugins })));

HOOK('superjson');
assert.ok(isIntact(superjson.parse(superjson.stringify(order))));
