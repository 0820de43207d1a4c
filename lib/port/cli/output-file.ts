import { isUtf8 } from 'node:buffer';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { Failure } from '../failure.js';

function onFile<T>(verb: string, path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Failure) throw error;
    throw new Failure(
      `cannot ${verb} ${path} (${(error as NodeJS.ErrnoException).code}); choose another file with -o`,
    );
  }
}

/** The file's text without a byte-order mark and with LF line ends, if it exists. */
export function readOutput(path: string): string | undefined {
  if (!existsSync(path)) return undefined;
  const bytes = onFile('read', path, () => readFileSync(path));
  // Reading it anyway would damage the owner's code when the file is written again.
  if (!isUtf8(bytes)) throw new Failure(`${path} is not UTF-8; save it as that, or delete it`);
  return new TextDecoder().decode(bytes).replace(/\r\n?/g, '\n');
}

/**
 * Replaces the file in one step, so that a failure leaves the old one whole. CRLF stays CRLF.
 * `before` is what `readOutput` gave for it, from which the source was made.
 */
export function writeOutput(path: string, source: string, before: string | undefined): void {
  onFile('write', path, () => {
    const target = existsSync(path) ? realpathSync(path) : path;
    const draft = `${target}.${process.pid}.tmp`;
    mkdirSync(dirname(target), { recursive: true });
    try {
      const usesCrlf = existsSync(target) && readFileSync(target).includes('\r\n');
      writeFileSync(draft, usesCrlf ? source.replaceAll('\n', '\r\n') : source);
      if (existsSync(target)) chmodSync(draft, statSync(target).mode);
      if (readOutput(path) !== before) {
        throw new Failure(
          `${path} was saved just now, and is left as it is; run the command again`,
        );
      }
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
