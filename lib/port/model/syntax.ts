/* Puts text from Python into TypeScript source, where it must stay text. */

/** Characters that end a line, steer a terminal, reorder text, or that UTF-8 cannot hold. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069\ufeff]/gu;
const SHORT: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

const KEYWORDS = `arguments await break case catch class const continue debugger default delete do
  else enum eval export extends false finally for function if implements import in instanceof
  interface let new null package private protected public return static super switch this throw true
  try typeof undefined var void while with yield`.split(/\s+/);

/** Type names, and whatever the generated code or a compiler's helpers refer to. */
const TAKEN = `any bigint boolean never number object string symbol unknown as keyof readonly infer
  unique require exports module globalThis Object Symbol Reflect TypeError Array Map Set WeakMap Promise
  Uint8Array NaN Infinity Record Readonly ReadonlyMap ReadonlySet
  Enum IntEnum StrEnum OrderedEnum Flag IntFlag enumeration`.split(/\s+/);

/** On one line, with unsafe characters as escapes. */
export function printable(text: string): string {
  return text.replace(
    UNSAFE,
    (char) => SHORT[char] ?? `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function stringLiteral(text: string): string {
  return `'${printable(text.replace(/['\\]/g, '\\$&'))}'`;
}

/** Stops at U+FFFF, since older compilers know fewer letters beyond it. */
function isIdentifier(name: string): boolean {
  return /^[\p{L}_$][\p{L}\p{Mn}\p{Mc}\p{Nd}_$]*$/u.test(name) && !/[\ud800-\udfff]/.test(name);
}

export function isVariableName(name: string): boolean {
  return isIdentifier(name) && !KEYWORDS.includes(name);
}

export function propertyKey(name: string): string {
  return isIdentifier(name) ? name : stringLiteral(name);
}

export function propertyAccess(owner: string, name: string): string {
  return isIdentifier(name) ? `${owner}.${name}` : `${owner}[${stringLiteral(name)}]`;
}

/** The name to export: the Python name, with what cannot be in an identifier replaced. */
export function exportName(name: string): string {
  return isIdentifier(name) ? name : name.replace(/\W/g, '_').replace(/^(?=\d|$)/, '_');
}

/** A name for a class that shadows nothing, and is none of the `others`. */
export function className(name: string, others: ReadonlySet<string>): string {
  let local = exportName(name);
  if (local === name && isVariableName(name) && !TAKEN.includes(name)) return name;
  do local += '_';
  while (others.has(local));
  return local;
}

/** The one tag that is passed on, so that editors strike the member through. */
export const DEPRECATED = /(?<!\S)@deprecated(?![\w-]|\.\w)/g;

/** The lines of a TSDoc comment. Nothing in them can end it, or start another tag or a directive. */
export function docLines(text: string): string[] {
  return text
    .trim()
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => printable(line.trimEnd()).replaceAll('*/', '*\\/'))
    .map((line) =>
      line
        .split(DEPRECATED)
        .map((part) => part.replaceAll('@', '\\@'))
        .join('@deprecated'),
    );
}
