/* Chooses each member's value, so that the aliases are Python's and no others. */
import { isStorable, looksWrapped, ValueMap } from '../../../core/internal.js';
import { isFlag, type Member } from '../../model/file.js';
import type { Value } from '../../model/values.js';
import type { MemberReport, ReportedValue } from '../../run/report.js';
import type { Notes } from './notes.js';
import { integerOf, isSafe, runtimeOf, translateValue, whyUnfit, type Scope } from './values.js';

export interface MemberValues {
  readonly isWide: boolean;
  /** For each member that can be declared. */
  readonly values: ReadonlyMap<MemberReport, Pick<Member, 'value' | 'valueAliases'>>;
}

/** As a number, a flag refuses what looks like the result of `1 << 31`. */
function needsBigint(bits: bigint): boolean {
  return !isSafe(bits) || looksWrapped(Number(bits));
}

/** Makes the function that takes a value for a member of one enum, or tells why it cannot have it. */
export function claimer(scope: Scope): (name: string, value: ReportedValue) => string | undefined {
  const holders = new ValueMap<string>();
  return (name, value) => {
    const problem = whyUnfit([value], scope);
    if (problem) return problem;
    const runtime = runtimeOf(value, scope);
    if (!isStorable(runtime)) return 'too large';
    const holder = holders.get(runtime);
    if (holder === undefined) holders.set(runtime, name);
    else if (holder !== name) return `distinct from that of ${holder} only in Python`;
  };
}

export function chooseValues(
  base: string,
  members: MemberReport[],
  scope: Scope,
  notes: Notes,
): MemberValues {
  const isWide = isFlag(base) && members.some(({ value }) => needsBigint(integerOf(value) ?? 0n));
  const claim = claimer(scope);
  const values = new Map<MemberReport, { value: Value; valueAliases: Value[] }>();

  function valueFor({ name, value }: MemberReport): Value {
    const problem = claim(name, value);
    if (isFlag(base)) return { kind: isWide ? 'bigint' : 'number', text: `${integerOf(value)}` };
    if (!problem) return translateValue(value, scope);
    notes.add(`the value of ${name}, which is ${problem}; a symbol stands in for it`);
    return { kind: 'symbol', description: name };
  }

  for (const member of members) {
    if (isFlag(base) && integerOf(member.value) === undefined) {
      notes.add(`member ${member.name}, whose value is no integer`);
    } else {
      values.set(member, { value: valueFor(member), valueAliases: [] });
    }
  }

  // These come last, so that none takes a value from the member whose own it is.
  for (const [member, { valueAliases }] of values) {
    for (const value of member.valueAliases) {
      const problem = claim(member.name, value);
      if (problem) notes.add(`a value alias of ${member.name}, which is ${problem}`);
      else valueAliases.push(translateValue(value, scope));
    }
  }
  return { isWide, values };
}
