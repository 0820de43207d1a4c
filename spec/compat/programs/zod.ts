// pyenum/zod in the libraries that publish a Zod schema as JSON Schema.
import assert from 'node:assert/strict';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js';
import { Hono } from 'hono';
import { describeRoute, generateSpecs, resolver, validator } from 'hono-openapi';
import { zodSchema } from 'pyenum/zod';
import { z } from 'zod';
import { Permission, Priority, Status } from './enums.js';

const Order = z.object({
  status: zodSchema(Status).default(Status.NEW),
  grants: zodSchema(Permission),
});

const server = new McpServer({ name: 'shop', version: '1' });
server.registerTool('echo', { inputSchema: Order.shape, outputSchema: Order.shape }, (order) => ({
  content: [{ type: 'text', text: order.status.description }],
  structuredContent: Order.encode(order),
}));
const client = new Client({ name: 'test', version: '1' });
const [near, far] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(far), client.connect(near)]);

const [tool] = (await client.listTools()).tools;
for (const shape of [tool.inputSchema, tool.outputSchema]) {
  assert.deepEqual((shape?.properties?.status as { enum: unknown }).enum, Status.values());
}
assert.deepEqual(await client.callTool({ name: 'echo', arguments: { grants: 3 } }), {
  content: [{ type: 'text', text: Status.NEW.description }],
  structuredContent: { status: 'new', grants: 3 },
});
const refused = await client.callTool({ name: 'echo', arguments: { status: 'lost', grants: 0 } });
assert.match(JSON.stringify(refused), /expected one of .*new.*"isError":true/);

const content = { 'application/json': { schema: resolver(Order) } };
const app = new Hono().post(
  '/',
  describeRoute({ responses: { 200: { description: 'The order', content } } }),
  validator('query', z.object({ priority: zodSchema(Priority, { coerce: true }) })),
  validator('json', Order),
  (c) =>
    c.json({ ...Order.encode(c.req.valid('json')), priority: c.req.valid('query').priority.name }),
);
const headers = { 'content-type': 'application/json' };
const post = (body: string) => app.request('/?priority=3', { method: 'POST', headers, body });
const reply = await post('{"status":"paid","grants":1}');
assert.deepEqual(await reply.json(), { status: 'paid', grants: 1, priority: 'HIGH' });
assert.equal((await post('{"grants":8}')).status, 400);

const route = JSON.parse(JSON.stringify(await generateSpecs(app))).paths['/'].post;
for (const { content } of [route.requestBody, route.responses[200]]) {
  assert.deepEqual(content['application/json'].schema.properties.status.enum, Status.values());
}
assert.deepEqual(route.parameters[0].schema.anyOf[0].enum, Priority.values());

// This one reads Zod's metadata, and does not call toJSONSchema.
const other = new OpenAPIHono();
const body = { content: { 'application/json': { schema: Order } } };
const responses = { 204: { description: 'Saved' } };
other.openapi(createRoute({ method: 'post', path: '/', request: { body }, responses }), (c) =>
  c.body(null, 204),
);
const document = other.getOpenAPIDocument({
  openapi: '3.0.0',
  info: { title: 'Shop', version: '1' },
});
const { requestBody } = JSON.parse(JSON.stringify(document)).paths['/'].post;
const { status } = requestBody.content['application/json'].schema.properties;
assert.deepEqual([status.type, status.enum], ['string', Status.values()]);
