// TanStack Router quotes a member in a URL, and its server then never finds the URL that it wants.
import assert from 'node:assert/strict';
import { createRootRoute, createRouter, defaultStringifySearch } from '@tanstack/react-router';
import { createRequestHandler } from '@tanstack/react-router/ssr/server';
import { toPlain } from 'pyenum/extras';
import { zodSchema } from 'pyenum/zod';
import * as z from 'zod';
import { Status } from './enums.js';

/** Each redirect and then the page, for at most three requests. */
async function follow(status: z.ZodType, stringifySearch = defaultStringifySearch) {
  const answers = [];
  for (let path: string | null = '/?status=paid'; path && answers.length < 3;) {
    const routeTree = createRootRoute({ validateSearch: z.object({ status }) });
    const handle = createRequestHandler({
      request: new Request(`http://shop${path}`),
      createRouter: () => createRouter({ routeTree, stringifySearch }),
    });
    const response: Response = await handle(() => new Response('The page'));
    path = response.headers.get('location');
    answers.push(path ?? (await response.text()));
  }
  return answers;
}

assert.deepEqual(await follow(z.enum(Status.values())), ['The page']);
assert.deepEqual(await follow(zodSchema(Status)), Array(3).fill('/?status=%22paid%22'));
const mended = await follow(zodSchema(Status), (search) => defaultStringifySearch(toPlain(search)));
assert.deepEqual(mended, ['The page']);
