/* The table that --labels adds to a plain enum, from each value to its member's label. */
import { isFlag, type Labels, type Member } from '../../model/file.js';
import type { Value } from '../../model/values.js';
import type { EnumReport, MemberReport, ReportedValue } from '../../run/report.js';
import { labelPropertyOf, type Identified } from '../identify/identify.js';
import { membersOf } from './members.js';

/** Makes the function that gives a member's label, from its attributes or from the property's results. */
function labelFinder(report: EnumReport): (member: MemberReport) => ReportedValue | undefined {
  const { keys = [], results = [] } = labelPropertyOf(report) ?? {};
  const byKey = new Map(keys.map((key, i) => [JSON.stringify(key), results[i]]));
  return ({ name, value, attributes }) =>
    new Map(attributes).get('label') ??
    byKey.get(JSON.stringify(isFlag(report.base) ? value : name));
}

/** The property that the value is in an object. Undefined if a `Record` cannot have it. */
function recordKeyOf(value: Value): string | undefined {
  if (value.kind === 'string') return value.text;
  return value.kind === 'number' ? String(Number(value.text)) : undefined;
}

/** The labels of an enum that has some, or why they cannot be written, in words that follow "since". */
export function translateLabels(
  { report, predecessor, labelsName: name }: Identified,
  members: ReadonlyMap<string, Member>,
): Labels | string | undefined {
  if (name === undefined) return undefined;
  const { problem, isUnknown } = labelPropertyOf(report) ?? {};
  const labelOf = labelFinder(report);
  const texts = new Map<string, Value>();
  for (const member of membersOf(report).filter((each) => members.has(each.name))) {
    const key = recordKeyOf(members.get(member.name)!.value);
    if (key === undefined || texts.has(key)) return `the value of ${member.name} cannot be a key`;
    const text = labelOf(member);
    // Where this machine cannot evaluate the property, the file keeps what it has.
    const kept = isUnknown ? predecessor?.labels?.texts.get(key) : undefined;
    if (kept) texts.set(key, kept);
    else if (typeof text === 'string') texts.set(key, { kind: 'string', text });
    else return problem ? `label ${problem}` : `the label of ${member.name} is no text`;
  }
  return { name, texts };
}
