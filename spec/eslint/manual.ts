// What the linter's page tells users to write, for the specs that follow it in a real project.
import { readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { readPage } from '../docs/samples';
import { attempt } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';

export const MANUAL = readPage('docs/linter.md');
export const [CONFIG] = /^import { defineConfig[^`]*/m.exec(MANUAL);
export const CONFIG_WITHOUT_VUE = CONFIG.replace(/.*\/\/ Vue only\n/g, '');

/** The package at the version that is installed in this folder of the checkout. */
export function pinned(name, folder = ROOT) {
  const manifest = readFileSync(join(folder, 'node_modules', name, 'package.json'), 'utf8');
  return `${name}@${JSON.parse(manifest).version}`;
}

/** Runs the project's own ESLint, and gives each report as `file:line rule`. */
export function eslintIn(cwd, ...args) {
  const command = ['node_modules/eslint/bin/eslint.js', '--format', 'json', ...args];
  const { stdout, stderr } = attempt(process.execPath, command, { cwd });
  expect(stderr).toBe('');
  return JSON.parse(stdout).flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId, message }) =>
        `${relative(realpathSync(cwd), filePath)}:${line} ${ruleId ?? message}`,
    ),
  );
}
