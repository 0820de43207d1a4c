import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { scratch } from '../fixtures/scratch';

/** What a Python script in this folder makes of some JSON, on CPython 3.14. */
export function askCPython(script, input) {
  const cwd = scratch({ 'input.json': JSON.stringify(input) });
  const scripts = ['oracle.mjs', script].map((name) => join(__dirname, name));
  execFileSync(process.execPath, [...scripts, 'input.json', 'output.json'], { cwd });
  return JSON.parse(readFileSync(join(cwd, 'output.json'), 'utf8'));
}
