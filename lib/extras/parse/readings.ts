/* Which members a text may mean. */
import { valueAliasesOf } from '../../core/internal.js';
import type { AnyMember, EnumClass } from '../../index.js';
import { derived } from '../derived.js';
import { foldCase, isAscii, looseKeys, readNumber } from './spelling.js';

/** Members under the loose keys of their names and of their values that are words. */
export const looseIndex = /* @__PURE__ */ derived((cls) => {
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
export function byValue(cls: EnumClass, value: unknown): AnyMember | undefined {
  return value !== undefined && cls.has(value) ? cls.fromValue(value) : undefined;
}

/** One way to read a text. It adds the members that fit. */
type Reading = (cls: EnumClass, text: string, found: Set<AnyMember | undefined>) => void;

const exactly: Reading = (cls, text, found) => {
  found.add(byValue(cls, text)).add(cls.tryFromName(text));
};

const normalized: Reading = (cls, text, found) => {
  const trimmed = text.trim();
  if (trimmed !== text) exactly(cls, trimmed, found);
  if (isAscii(trimmed)) return;
  for (const form of ['NFC', 'NFD']) exactly(cls, trimmed.normalize(form), found);
};

const byWords: Reading = (cls, text, found) => {
  const index = looseIndex(cls);
  for (const key of looseKeys(text)) index.get(key)?.forEach((member) => found.add(member));
};

const loosely: Reading = (cls, text, found) => {
  found.add(byValue(cls, readNumber(text.trim())));
  byWords(cls, text, found);
};

/** As `String(member)` writes it: `Color.RED`, or `Perm(0)`. */
const qualified: Reading = (cls, text, found) => {
  if (!/[.(]/.test(text)) return;
  const trimmed = text.trim();
  const { length } = cls.name;
  if (foldCase(trimmed.slice(0, length)) !== foldCase(cls.name)) return;
  const [, name, number] = /^(?:\.(.+)|\((.+)\))$/s.exec(trimmed.slice(length)) ?? [];
  if (number !== undefined) found.add(byValue(cls, readNumber(number)));
  else if (name !== undefined && cls.hasName(name)) found.add(cls.fromName(name));
  else if (name !== undefined) byWords(cls, name, found);
};

/** The members that fit, from the strictest reading that any fits. */
export function candidates(cls: EnumClass, text: string): AnyMember[] {
  const found = new Set<AnyMember | undefined>();
  for (const reading of [exactly, normalized, loosely, qualified]) {
    reading(cls, text, found);
    found.delete(undefined);
    if (found.size > 0) break;
  }
  return [...found] as AnyMember[];
}
