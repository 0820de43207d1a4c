#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HELP, readArguments, type Request } from './arguments.js';
import { differences } from './existing/differences.js';
import { Failure } from './failure.js';
import { checkOwnership, readOutput, writeOutput } from './existing/output-file.js';
import { readEnums } from './run/run-python.js';
import { printable } from './write/syntax.js';
import { writeModule } from './write/write-module.js';

function port({ targets, only, output, python, check }: Request): number {
  const current = output === undefined ? undefined : readOutput(output);
  if (output && !check) checkOwnership(output, current);
  const { source, notes } = writeModule(readEnums(targets, only, python));
  for (const note of notes) console.error(printable(note));

  if (!output) process.stdout.write(source);
  else if (current === source) return 0;
  else if (!check) writeOutput(output, source);
  else {
    const state = current === undefined ? 'does not exist' : 'differs from the Python source';
    const lines = [
      `${output} ${state}; run the command without --check`,
      ...differences(current ?? '', source),
    ];
    console.log(lines.map((line) => printable(line.slice(0, 300))).join('\n'));
    return 1;
  }
  return 0;
}

function main(args: string[]): number {
  const request = readArguments(args);
  if (typeof request === 'object') return port(request);
  const manifest = JSON.parse(readFileSync(join(__dirname, '../../../package.json'), 'utf8'));
  process.stdout.write(request === 'help' ? HELP : `${manifest.version}\n`);
  return 0;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  process.exitCode = main(process.argv.slice(2));
} catch (error) {
  console.error(error instanceof Failure ? `pyenum: ${printable(error.message)}` : error);
  process.exitCode = 2;
}
