import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { Failure } from '../failure.js';
import { MARKER } from '../write/write-module.js';

function onFile<T>(verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw new Failure(
      `cannot ${verb} ${path} (${(error as NodeJS.ErrnoException).code}); choose another file with -o`,
    );
  }
}

/** The file's text without a byte-order mark and with LF line ends, if it exists. */
export function readOutput(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  return onFile('read', path, () =>
    readFileSync(path, 'utf8')
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n'),
  );
}

export function checkOwnership(path: string, current: string | undefined): void {
  if (current !== undefined && !current.startsWith(MARKER)) {
    throw new Failure(
      `${path} was not written by pyenum port; delete it, or choose another file with -o`,
    );
  }
}

/** Replaces the file in one step, so that a failure leaves the old one whole. */
export function writeOutput(path: string, source: string): void {
  onFile('write', path, () => {
    const target = existsSync(path) ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      writeFileSync(draft, source);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
