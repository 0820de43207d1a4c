/* pyenum.json, which holds a project's arguments under their long names. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Failure } from '../failure.js';

export const CONFIG = 'pyenum.json';

/** An option, as `parseArgs` describes it. */
interface Kind {
  readonly type: 'string' | 'boolean';
  readonly multiple?: boolean;
}

/** In this folder or the nearest above it. */
export function findConfig(folder = process.cwd()): string | undefined {
  if (existsSync(join(folder, CONFIG))) return join(folder, CONFIG);
  return dirname(folder) === folder ? undefined : findConfig(dirname(folder));
}

/** Without its byte-order mark. Windows PowerShell writes UTF-16. */
function textOf(bytes: Buffer): string {
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  return new TextDecoder(encoding, { fatal: true }).decode(bytes);
}

/** What the value should have been, if it is wrong. */
function wantedOf(key: string, value: unknown, { type, multiple }: Kind): string | undefined {
  const isText = (each: unknown): boolean => typeof each === 'string' && each.trim() !== '';
  if (type === 'boolean') return typeof value === 'boolean' ? undefined : 'true or false';
  if (!multiple) return isText(value) ? undefined : 'a text';
  if (Array.isArray(value) && value.every(isText)) return undefined;
  return `a list of texts, as in ["${key === 'rename' ? 'Old=New' : 'a", "b'}"]`;
}

/** The file's values, each checked against the option of its name. */
export function readConfig(file: string, options: Record<string, Kind>): object {
  const shown = relative('.', file);
  let values: unknown;
  try {
    values = JSON.parse(textOf(readFileSync(file)));
  } catch (error) {
    throw new Failure(
      `cannot read ${shown} (${(error as Error).message}); it must be JSON, in UTF-8`,
    );
  }
  if (typeof values !== 'object' || values === null || Array.isArray(values)) {
    throw new Failure(`${shown} must hold an object, as in { "targets": ["src"] }`);
  }
  for (const [key, value] of Object.entries(values)) {
    if (!Object.hasOwn(options, key)) {
      throw new Failure(
        `${shown}: "${key}" is no key; choose from ${Object.keys(options).join(', ')}`,
      );
    }
    const wanted = wantedOf(key, value, options[key]!);
    if (wanted) throw new Failure(`${shown}: "${key}" must be ${wanted}`);
    if (Array.isArray(value) && value.length === 0 && /^(targets|only)$/.test(key)) {
      throw new Failure(`${shown}: "${key}" is empty, so nothing would be ported; fill it in`);
    }
  }
  if ('targets' in values) return values;
  throw new Failure(`${shown} has no "targets"; list what to port, as in "targets": ["src"]`);
}
