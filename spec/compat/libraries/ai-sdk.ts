// A tool's input, through the history and an approval. The model is the SDK's own mock.
import assert from 'node:assert/strict';
import { generateText, tool, type ModelMessage, type Tool } from 'ai';
import { MockLanguageModelV3 } from 'ai/test';
import { zodSchema } from 'pyenum/zod';
import * as z from 'zod';
import { Status } from './enums.js';

const call = { type: 'tool-call', toolCallId: '1', toolName: 'set', input: '{"status":"paid"}' };
const usage = { inputTokens: {}, outputTokens: {} };
const modelThatSays = (...content: object[]) =>
  new MockLanguageModelV3({
    doGenerate: { content, usage, finishReason: { unified: 'stop' }, warnings: [] } as never,
  });

/** Has the model call the tool, and approves that if it is asked to. Gives the history. */
async function run(set: Tool) {
  const messages: ModelMessage[] = [{ role: 'user', content: 'Pay.' }];
  const asked = await generateText({ model: modelThatSays(call), tools: { set }, messages });
  messages.push(...asked.response.messages);
  for (const part of asked.content) {
    if (part.type !== 'tool-approval-request') continue;
    const { approvalId } = part;
    const content = [{ type: 'tool-approval-response' as const, approvalId, approved: true }];
    messages.push({ role: 'tool', content });
    await generateText({ model: modelThatSays(), tools: { set }, messages });
  }
  return JSON.stringify(messages);
}

const seen: boolean[] = [];
const execute = ({ status }: { status: Status }) => seen.push(status === Status.PAID);
const inputSchema = z.object({ status: zodSchema(Status) });

const history = await run(tool({ inputSchema, execute }));
assert.match(history, /"status":\{.*"name":"PAID"/);
assert.deepEqual(seen.splice(0), [true]);

// Some versions run the tool on the copy, and others refuse that.
await run(tool({ inputSchema, execute, needsApproval: true })); // reported: promised
assert.equal(seen.splice(0).includes(true), false);

await run(
  tool({
    inputSchema: z.object({ status: z.enum(Status.values()) }),
    execute: ({ status }) => execute({ status: Status.fromValue(status) }),
    needsApproval: true,
  }),
);
assert.deepEqual(seen, [true]);
