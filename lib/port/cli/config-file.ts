/* pyenum.json, which holds a project's arguments under their long names. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { Failure } from '../failure.js';

export const CONFIG = 'pyenum.json';
const PATHS = ['targets', 'output', 'exclude', 'python'];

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

const lineAt = (text: string, index: number): string =>
  `line ${text.slice(0, index).split(/\r\n?|\n/).length}`;

/** Of two lines with one key, the last counts. */
function lineOfKey(text: string, key: string): string {
  const strings = [...text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?/g)];
  const keys = strings.filter(([, name, colon]) => colon && JSON.parse(name!) === key);
  return lineAt(text, keys.at(-1)!.index);
}

/** The first thing in the text that other formats allow and JSON does not, with its line and the fix. */
function slipIn(text: string): string | undefined {
  for (const { 0: token, index } of text.matchAll(/"(?:[^"\\]|\\.)*"|\/[/*]|#|,(?=\s*[\]}])/g)) {
    const line = (): string => lineAt(text, index);
    if (token === ',') return `${line()} has a trailing comma, which JSON forbids; remove it`;
    if (token[0] !== '"') return `${line()} has a comment, which JSON forbids; remove it`;
    if (token.replace(/\\(["\\/bfnrt]|u[\da-fA-F]{4})/g, '').includes('\\'))
      return `${line()} has a single backslash; write / in its place`;
  }
}

function readJson(file: string, shown: string): { text: string; values: unknown } {
  let text: string | undefined;
  try {
    text = textOf(readFileSync(file));
    return { text, values: JSON.parse(text) };
  } catch (error) {
    const slip = text && slipIn(text);
    if (slip) throw new Failure(`cannot read ${shown}: ${slip}`);
    const wanted = text === undefined ? 'a file in UTF-8' : 'JSON';
    throw new Failure(`cannot read ${shown} (${(error as Error).message}); it must be ${wanted}`);
  }
}

/** A file that was written on Windows means the same on any system. */
function portablePath(path: string, place: string): string {
  if (!/\p{Cc}/u.test(path)) return path.replaceAll('\\', '/');
  throw new Failure(
    `${place} has a control character in ${JSON.stringify(path)}; write / in place of the backslash`,
  );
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
  const { text, values } = readJson(file, shown);
  if (typeof values !== 'object' || values === null || Array.isArray(values)) {
    throw new Failure(`${shown} must hold an object, as in { "targets": ["src"] }`);
  }
  const checked: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(values)) {
    // It is for editors.
    if (key === '$schema') continue;
    const place = `${shown}, ${lineOfKey(text, key)}: "${key}"`;
    if (!Object.hasOwn(options, key)) {
      throw new Failure(`${place} is no key; choose from ${Object.keys(options).join(', ')}`);
    }
    const wanted = wantedOf(key, value, options[key]!);
    if (wanted) throw new Failure(`${place} must be ${wanted}`);
    if (Array.isArray(value) && value.length === 0 && /^(targets|only)$/.test(key)) {
      throw new Failure(`${place} is empty, so nothing would be ported; fill it in`);
    }
    const read = <T>(each: T): T | string =>
      PATHS.includes(key) ? portablePath(each as string, place) : each;
    checked[key] = Array.isArray(value) ? value.map(read) : read(value);
  }
  if ('targets' in checked) return checked;
  throw new Failure(`${shown} has no "targets"; list what to port, as in "targets": ["src"]`);
}
