#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HELP, readArguments } from './cli/arguments.js';
import { Failure } from './failure.js';
import { port } from './cli/port.js';
import { printable } from './model/syntax.js';

async function main(args: string[]): Promise<number> {
  const request = readArguments(args);
  if (typeof request === 'object') return port(request);
  const manifest = JSON.parse(readFileSync(join(__dirname, '../../../package.json'), 'utf8'));
  process.stdout.write(request === 'help' ? HELP : `${manifest.version}\n`);
  return 0;
}

function report(error: unknown): number {
  if (!(error instanceof Failure)) console.error(error);
  else for (const line of error.lines) console.error(`pyenum: ${printable(line)}`);
  return 2;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

void main(process.argv.slice(2))
  .catch(report)
  .then((status) => {
    process.exitCode = status;
  });
