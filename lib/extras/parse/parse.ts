import {
  bitsOf,
  classOf,
  noMembersMessage,
  registryOf,
  factsOf,
  repr,
  stateOf,
} from '../../core/internal.js';
import { ValueError, type AnyMember, type EnumClass } from '../../index.js';
import { derived } from '../derived.js';
import { listing } from '../listing.js';
import { byValue, candidates, looseIndex } from './readings.js';
import { looseKeys, nearest } from './spelling.js';

const MAX_TEXT = 10_000;

/** A member, or a function that words the refusal, which `tryParse` never needs to call. */
type Outcome = AnyMember | (() => string);

function labelOf(member: AnyMember): string | null {
  return typeof member.value === 'string' ? member.value : member.name;
}

function unknownText(cls: EnumClass, text: string): string {
  const choices =
    noMembersMessage(registryOf(cls)) ?? `choose from ${listing(cls.members(), labelOf)}`;
  if (!text.trim()) return `empty text is not a valid ${cls.name}; ${choices}`;
  const index = looseIndex(cls);
  const close = index.get(nearest(looseKeys(text)[0]!, index.keys())!)?.[0]?.[1];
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

function readNonText(cls: EnumClass, input: unknown): Outcome {
  if (classOf(input) === cls) return input as AnyMember;
  if (input === null || input === undefined) return () => unknownText(cls, '');
  throw new TypeError(
    `cannot parse ${repr(input)} as ${cls.name}; pass text, or use ${cls.name}.fromValue`,
  );
}

function readText(cls: EnumClass, text: string): Outcome {
  if (text.length > MAX_TEXT) {
    return () =>
      `text of ${text.length} characters is too long for ${cls.name}; the limit is ${MAX_TEXT}`;
  }
  const found = candidates(cls, text);
  return !found.length && /[|,]/.test(text) && factsOf(cls).isFlag
    ? readFlags(cls, text)
    : readOne(cls, text, found);
}

/** Exact texts that have been read. Only the members' own names and values get in, so it is small. */
const exactTexts = /* @__PURE__ */ derived(() => new Map<string, AnyMember>());

function read(cls: EnumClass, input: unknown): Outcome {
  const text = typeof input === 'number' ? String(input) : input;
  const known = exactTexts(cls);
  if (typeof text !== 'string') return readNonText(cls, input);
  const member = known.get(text);
  if (member) return member;
  const outcome = readText(cls, text);
  if (typeof outcome !== 'function' && isExactText(outcome, text)) known.set(text, outcome);
  return outcome;
}

function isExactText(member: AnyMember, text: string): boolean {
  const { value, isDeclared, aliases } = stateOf(member);
  if (!isDeclared) return false;
  if (text === member.name || aliases?.has(text)) return true;
  return typeof value !== 'object' && text === String(value);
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
  if (typeof outcome === 'function') throw new ValueError(outcome());
  return outcome as E;
}

/** As `parse`, but gives `undefined` for text that fits no member, or more than one. */
export function tryParse<E extends AnyMember>(
  cls: EnumClass<E>,
  text: string | number | null | undefined,
): E | undefined {
  const outcome = read(cls, text);
  return typeof outcome === 'function' ? undefined : (outcome as E);
}
