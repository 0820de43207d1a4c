/* The ways in which people write the same name or number. */

export function isAscii(text: string): boolean {
  return /^[ -~]*$/.test(text);
}

/** Upper case first, so that `ß` meets `SS` and the two lower-case sigmas meet. */
export function foldCase(text: string): string {
  if (isAscii(text)) return text.toLowerCase();
  return text.toUpperCase().toLowerCase().normalize();
}

/** East Asian keyboards type full-width letters and digits. NFKC on all else would make `²` a `2`. */
function narrow(text: string): string {
  return text.replace(/[\uff01-\uff5e]/g, (char) => char.normalize('NFKC'));
}

/** Where words break. The two sets agree on ASCII text, where the first is several times faster. */
const ASCII_BREAKS = {
  separator: /(?<=[a-z\d])[ _-]+(?=[a-z\d])|(?<=[a-z])(?=\d)|(?<=\d)(?=[a-z])/gi,
  hump: /(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g,
};
const UNICODE_BREAKS = {
  separator:
    /(?<=[\p{L}\p{M}\p{N}])[\s_\p{Pd}]+(?=[\p{L}\p{N}])|(?<=\p{L})(?=\p{N})|(?<=\p{N})(?=\p{L})/gu,
  hump: /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu,
};

/**
 * The keys under which a text matches: its words in one case, with and without camelCase taken as
 * a break. Only a separator between words counts, so `A-` is not `A` and `-1` is not `1`.
 */
export function looseKeys(text: string): string[] {
  const isPlain = isAscii(text);
  const { separator, hump } = isPlain ? ASCII_BREAKS : UNICODE_BREAKS;
  const words = (isPlain ? text : narrow(text).normalize()).trim().replace(separator, '_');
  const camel = words.replace(hump, '_');
  return camel === words ? [foldCase(words)] : [foldCase(words), foldCase(camel)];
}

/** What stands before, between and after the letters and digits. */
function gapsOf(text: string): string[] {
  return foldCase(narrow(text).normalize()).split(/[\p{L}\p{N}]/u);
}

/** Whether `text` has a dash wherever `twin`, which has the same letters and digits, has a plus. */
export function hasMinusFor(twin: string, text: string): boolean {
  const gaps = gapsOf(text);
  return gapsOf(twin).every((gap, i) => !gap.includes('+') || /\p{Pd}/u.test(gaps[i]!));
}

/** The number that a text spells. An integer is exact at any size. */
export function readNumber(text: string): number | bigint | undefined {
  if (/^[a-z]/i.test(text)) return undefined;
  const signed = narrow(text).replace(/^\u2212/, '-');
  const integer = /^([+-]?)(?:(0x[\da-f]+|0o[0-7]+|0b[01]+)|(\d+)(?:\.0*)?)$/i.exec(signed);
  if (integer) return BigInt(integer[2] ?? integer[3]!) * (integer[1] === '-' ? -1n : 1n);
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(signed)) return undefined;
  const number = Number(signed);
  // What rounds to an integer, as 1e-999 does to 0, is not that integer.
  const digits = signed.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  const rounded = Number.isInteger(number) && digits !== `${BigInt(number)}`.replace(/^-|0+$/g, '');
  return rounded || !Number.isFinite(number) ? undefined : number;
}

/** Insertions, deletions, replacements and swaps of neighbours. */
function distance(a: string, b: string): number {
  let before: number[] = [];
  let above = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? before[j - 2]! + 1 : Infinity,
      );
    }
    [before, above] = [above, row];
  }
  return above[b.length]!;
}

/** The candidate that `text` most likely misspells, if one is close. */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  if (text.length > 64) return undefined;
  let best: string | undefined;
  let limit = Math.min(3, Math.floor(text.length / 3));
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - text.length) > limit) continue;
    const edits = distance(text, candidate);
    if (edits <= limit) [best, limit] = [candidate, edits - 1];
  }
  return best;
}
