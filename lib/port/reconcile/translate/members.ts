/* Chooses the source of each member's value, so that the aliases are Python's and no others. */
import {
  bitLength,
  isSingleBit,
  isStorable,
  looksWrapped,
  ValueMap,
} from '../../../core/internal.js';
import type { EnumReport, MemberReport, Value } from '../../run/report.js';
import { stringLiteral } from '../../model/syntax.js';
import { integerOf, isSafe, obstacle, runtimeOf, sourceOf, type Scope } from './values.js';

export interface MemberValues {
  /** The reported base, or `Enum` if a value that it could not hold had to be replaced. */
  readonly base: EnumReport['base'];
  readonly wide: boolean;
  /** For each member that can be declared: the argument of `member`, and of `addValueAlias`. */
  readonly sources: Map<MemberReport, { value: string; aliases: string[] }>;
}

/** As a number, a flag refuses what looks like the result of `1 << 31`. */
function needsBigint(bits: bigint): boolean {
  return !isSafe(bits) || looksWrapped(Number(bits));
}

/** `A.or(B)` if earlier members make up the bits, else the number. */
function flagSource(bits: bigint, singles: Map<bigint, string>, wide: boolean): string {
  const parts = [...singles].filter(([bit]) => bit & bits);
  const suffix = wide ? 'n' : '';
  if (parts.length > 1 && parts.reduce((sum, [bit]) => sum | bit, 0n) === bits) {
    const [first, ...rest] = parts.map(([, reference]) => reference);
    return `${first}.or(${rest.join(', ')})`;
  }
  if (isSingleBit(bits) && wide) return `1n << ${bitLength(bits) - 1}n`;
  return (bits > 255n ? `0x${bits.toString(16)}` : `${bits}`) + suffix;
}

export function memberValues(
  report: EnumReport,
  members: MemberReport[],
  scope: Scope,
  reference: (name: string) => string,
  note: (text: string) => void,
): MemberValues {
  let { base } = report;
  const isFlag = base.endsWith('Flag');
  const wide = isFlag && members.some(({ value }) => needsBigint(integerOf(value) ?? 0n));
  const owners = new ValueMap<string>();
  const singles = new Map<bigint, string>();
  const sources: MemberValues['sources'] = new Map();

  /** Takes the value for a member, or tells why it cannot have it. */
  function claim(name: string, value: Value): string | undefined {
    const problem = obstacle(value, scope);
    if (problem) return problem;
    const runtime = runtimeOf(value, scope);
    if (!isStorable(runtime)) return 'too large';
    const owner = owners.get(runtime);
    if (owner === undefined) owners.set(runtime, name);
    else if (owner !== name) return `distinct from that of ${owner} only in Python`;
  }

  for (const member of members) {
    const { name, value } = member;
    const bits = integerOf(value);
    if (isFlag && bits === undefined) {
      note(`member ${name}, whose value is no integer`);
      continue;
    }
    const problem = claim(name, value);
    let source: string;
    if (isFlag) {
      source = flagSource(bits!, singles, wide);
      if (isSingleBit(bits!)) singles.set(bits!, reference(name));
    } else if (problem) {
      note(`the value of ${name}, which is ${problem}; a symbol stands in for it`);
      source = `Symbol(${stringLiteral(name)})`;
      base = 'Enum';
    } else {
      source = sourceOf(value, scope);
    }
    sources.set(member, { value: source, aliases: [] });
  }

  for (const [{ name, valueAliases }, { aliases }] of sources) {
    for (const value of valueAliases) {
      const problem = claim(name, value);
      if (problem) note(`a value alias of ${name}, which is ${problem}`);
      else aliases.push(sourceOf(value, scope));
    }
  }
  return { base, wide, sources };
}
