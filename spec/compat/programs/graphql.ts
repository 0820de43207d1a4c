// Resolvers take and return members, if those are the values of the enum type.
import assert from 'node:assert/strict';
import { graphql, GraphQLEnumType, GraphQLObjectType, GraphQLSchema } from 'graphql';
import { Status } from './examples/enums.js';

const values = Object.fromEntries(Status.members().map((value) => [value.name, { value }]));
const type = new GraphQLEnumType({ name: 'Status', values });

const resolve = (_: unknown, { of }: { of: Status }) => (of === Status.NEW ? Status.PAID : of);
const fields = { next: { type, args: { of: { type } }, resolve } };
const schema = new GraphQLSchema({ query: new GraphQLObjectType({ name: 'Query', fields }) });
assert.equal((await graphql({ schema, source: '{ next(of: NEW) }' })).data?.next, 'PAID');
