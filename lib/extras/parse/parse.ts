import { fail, ValueError } from '../../core/values/errors.js';
import { bitsOf } from '../../core/flag/masks.js';
import { classOf, factsOf, valueAliasesOf } from '../../core/registry/reflect.js';
import { repr } from '../../core/values/repr.js';
import type { AnyMember, EnumClass } from '../../core/types/fields.js';
import { derived } from '../derived.js';
import { listing } from '../listing.js';
import { foldCase, looseKeys, nearest, readNumber } from './spelling.js';

const MAX_TEXT = 10_000;

/** A member, or a function that words the refusal, which `tryParse` never needs to call. */
type Outcome = AnyMember | (() => string);

/** Members under the loose keys of their names and of their values that are words. */
const looseIndex = /* @__PURE__ */ derived((cls) => {
  const index = new Map<string, Set<AnyMember>>();
  const entries = cls.entries();
  const values = entries.map(([, member]): [unknown, AnyMember] => [member.value, member]);
  for (const [label, member] of [...entries, ...values, ...valueAliasesOf(cls)]) {
    if (typeof label !== 'string' && typeof label !== 'boolean') continue;
    for (const key of looseKeys(String(label))) {
      index.set(key, (index.get(key) ?? new Set()).add(member));
    }
  }
  return index;
});

/** Asks `has` first, so that no `missing` hook turns a mistake into a member. */
function byValue(cls: EnumClass, value: unknown): AnyMember | undefined {
  return value !== undefined && cls.has(value) ? cls.fromValue(value) : undefined;
}

/** The members that fit, from the strictest reading that any fits. */
function candidates(cls: EnumClass, text: string): AnyMember[] {
  const trimmed = text.trim();
  const exact = (form: string) => [byValue(cls, form), cls.tryFromName(form)];
  const loose = (form: string) =>
    looseKeys(form).flatMap((key) => [...(looseIndex(cls).get(key) ?? [])]);
  // As `String(member)` writes it: Color.RED, or Perm(0).
  const qualified = foldCase(trimmed.slice(0, cls.name.length)) === foldCase(cls.name);
  const [, name, number] =
    /^(?:\.(.+)|\((.+)\))$/s.exec(qualified ? trimmed.slice(cls.name.length) : '') ?? [];
  const readings = [
    () => exact(text),
    () => [trimmed, trimmed.normalize('NFC'), trimmed.normalize('NFD')].flatMap(exact),
    () => [byValue(cls, readNumber(trimmed)), ...loose(trimmed)],
    () => [name ? cls.tryFromName(name) : byValue(cls, readNumber(number ?? ''))],
    () => (name ? loose(name) : []),
  ];
  for (const reading of readings) {
    const found = [...new Set(reading())].filter((member) => member !== undefined);
    if (found.length) return found;
  }
  return [];
}

function labelOf(member: AnyMember): string | null {
  return typeof member.value === 'string' ? member.value : member.name;
}

function unknownText(cls: EnumClass, text: string): string {
  const choices = `choose from ${listing(cls.members(), labelOf)}`;
  if (!text.trim()) return `empty text is not a valid ${cls.name}; ${choices}`;
  const index = looseIndex(cls);
  const [close] = index.get(nearest(looseKeys(text)[0]!, index.keys())!) ?? [];
  const hint = close ? ` (did you mean ${repr(labelOf(close), 40)}?)` : '';
  return `${repr(text, 80)} is not a valid ${cls.name}${hint}; ${choices}`;
}

function readOne(cls: EnumClass, text: string, found = candidates(cls, text)): Outcome {
  if (found.length === 1) return found[0]!;
  if (!found.length) return () => unknownText(cls, text);
  return () =>
    `${repr(text, 80)} fits more than one ${cls.name}: ${listing(found, (member) => member.name)}; ` +
    'use an exact name or value that only one has';
}

function readFlags(cls: EnumClass, text: string): Outcome {
  if (/^\s*\d+(,\d+)+\s*$/.test(text)) {
    return () => `${repr(text, 80)} may be one number or several; join ${cls.name} flags with |`;
  }
  let bits = 0n;
  for (const part of text.split(/[|,]/)) {
    const outcome = readOne(cls, part.trim());
    if (typeof outcome === 'function') return () => `in ${repr(text, 80)}: ${outcome()}`;
    bits |= bitsOf(outcome);
  }
  return byValue(cls, bits) ?? (() => unknownText(cls, text));
}

function read(cls: EnumClass, input: unknown): Outcome {
  const { isFlag } = factsOf(cls);
  if (classOf(input) === cls) return input as AnyMember;
  if (input === null || input === undefined) return () => unknownText(cls, '');
  if (typeof input !== 'string' && typeof input !== 'number') {
    fail(`cannot parse ${repr(input)} as ${cls.name}; pass text, or use ${cls.name}.fromValue`);
  }
  const text = String(input);
  if (text.length > MAX_TEXT) {
    return () =>
      `text of ${text.length} characters is too long for ${cls.name}; the limit is ${MAX_TEXT}`;
  }
  const found = candidates(cls, text);
  return isFlag && !found.length && /[|,]/.test(text)
    ? readFlags(cls, text)
    : readOne(cls, text, found);
}

/**
 * Reads a member from what a person typed: a name or value in any case or spacing, a number, or for
 * flags `R|W` and `r, w`. Throws a `ValueError` that lists the choices.
 */
export function parse<E extends AnyMember>(
  cls: EnumClass<E>,
  text: string | number | null | undefined,
): E {
  const outcome = read(cls, text);
  return typeof outcome === 'function' ? fail(outcome(), ValueError) : (outcome as E);
}

/** As `parse`, but gives `undefined` for text that fits no member, or more than one. */
export function tryParse<E extends AnyMember>(
  cls: EnumClass<E>,
  text: string | number | null | undefined,
): E | undefined {
  const outcome = read(cls, text);
  return typeof outcome === 'function' ? undefined : (outcome as E);
}
