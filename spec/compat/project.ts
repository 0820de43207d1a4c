import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { attempt, run, STRICT, TSC } from '../fixtures/run';
import { ROOT, scratch } from '../fixtures/scratch';
import { tool } from './fixture';

/** Several of the frameworks need a newer Node than the library does. */
export const CURRENT_NODE = tool('node/bin/node');

/** No tool reports its use, or looks for a newer version of itself. */
export const QUIET = {
  ...process.env,
  NODE_ENV: undefined,
  JEST_WORKER_ID: undefined,
  NEXT_TELEMETRY_DISABLED: '1',
  CHECKPOINT_DISABLE: '1',
  DO_NOT_TRACK: '1',
  NO_COLOR: '1',
  NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, 'loopback-only.cjs'))}`,
};

/** Puts the built package where `folder` finds it, as an install would. */
export function install(folder) {
  for (const name of ['package.json', 'dist', 'lib']) {
    cpSync(join(ROOT, name), join(folder, 'node_modules/pyenum', name), { recursive: true });
  }
  return folder;
}

/** A project with these files, which can import pyenum and the packages of this folder. */
export function frameworkProject(files = {}, parent = __dirname) {
  const manifest = '{ "type": "module" }';
  return install(scratch({ 'package.json': manifest, ...files }, { parent: join(parent, '.tmp') }));
}

/** What the compiler has to say, with the settings that NestJS and TypeORM ask for. */
export function compile(cwd, files) {
  const options =
    '--experimentalDecorators --emitDecoratorMetadata --erasableSyntaxOnly --skipLibCheck --types node';
  const args = [...STRICT, ...options.split(' '), '--module', 'nodenext', '--jsx', 'react-jsx'];
  return attempt(process.execPath, [TSC, '--ignoreConfig', ...args, ...files], { cwd }).stdout;
}

const SERVERS = { DATABASE_URL: 'with-postgres.mjs', MYSQL_SOCKET: 'with-mariadb.mjs' };

/** Runs a compiled program. One that reads a variable of `SERVERS` gets an empty database there. */
export function runProgram(cwd, file, source = '') {
  const [, server] = Object.entries(SERVERS).find(([variable]) => source.includes(variable)) ?? [];
  const args = server ? [join(__dirname, server), file] : [file];
  const { status, stderr } = attempt(CURRENT_NODE, args, { cwd, env: QUIET, timeout: 120_000 });
  return { status, stderr };
}

/** Serves a page with `command`, and tells what Chromium shows after the steps. See visit.mjs. */
export function visit(cwd, command, steps = [], screenshot = undefined) {
  const request = JSON.stringify({ command, steps, screenshot });
  const { text, errors } = JSON.parse(
    run(process.execPath, [join(__dirname, 'visit.mjs'), request], { cwd, env: QUIET }),
  );
  return { lines: text.split('\n').filter(Boolean), errors };
}

/** Runs one of this folder's tools. */
export const runTool = (cwd, path, ...args) =>
  attempt(CURRENT_NODE, [tool(path), ...args], { cwd, env: QUIET });

export function write(cwd, files) {
  for (const [name, content] of Object.entries(files)) writeFileSync(join(cwd, name), content);
}

/** Turns on the one setting that the README names. */
export function enableDecorators(cwd, config) {
  const text = readFileSync(join(cwd, config), 'utf8');
  write(cwd, {
    [config]: text.replace('"compilerOptions": {', '$& "experimentalDecorators": true,'),
  });
}
