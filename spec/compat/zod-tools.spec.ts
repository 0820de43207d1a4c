import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { attempt } from '../fixtures/run';
import { CURRENT_NODE, frameworkProject, QUIET } from './project';

const cwd = frameworkProject();
cpSync(join(__dirname, 'zod'), cwd, { recursive: true });

test.each([
  ['newest', []],
  ['oldest', ['--import', './oldest.mjs']],
])('the tools that read Zod schemas, on the %s Zod', (age, hook) => {
  const args = [...hook, 'tools.mjs', age];
  const { status, stdout, stderr } = attempt(CURRENT_NODE, args, { cwd, env: QUIET });
  expect(status === 0 ? '' : stdout + stderr).toBe('');
});

test('a bundle keeps no more of Zod than it does with z.enum', () => {
  function zodIn(imports, field) {
    const contents = `import * as z from 'zod'; ${imports}
      export default z.object({ name: z.string(), total: z.number(), status: ${field} });`;
    const { metafile } = buildSync({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      minify: true,
      format: 'esm',
      metafile: true,
      write: false,
    });
    return Object.entries(Object.values(metafile.outputs)[0].inputs)
      .filter(([path]) => path.includes('node_modules/zod/'))
      .reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0);
  }
  const imports = "import { StrEnum } from 'pyenum'; import { zodSchema } from 'pyenum/zod';";
  const ours = zodIn(imports, "zodSchema(StrEnum.create('Status', 'NEW'))");
  expect(ours / zodIn('', "z.enum(['new'])")).toBeLessThan(1.05);
});
