/* What to write in place of `Object.values(E)` and its like. */
import type ts from 'typescript';
import { receiver } from '../code/edits.js';
import { membersAt } from '../code/members.js';
import { callOn, methodOf, unwrap } from '../code/syntax.js';

/** For each function of `Object`, the statics to call in its place. */
export const LISTINGS: Record<string, string[]> = {
  keys: ['names'],
  values: ['members', 'values'],
  entries: ['entries'],
};

const CHANGES = /^(sort|reverse|push|pop|shift|unshift|splice)$/;

/** The call, or the search of its result, and the texts that may replace it. The best comes first. */
export function replacementsOf(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  listing: string,
): { node: ts.Node; texts: string[] } {
  const cls = receiver(unwrap(call.arguments[0]!));
  const next = callOn(call);
  const method = next ? methodOf(next)!.name.text : '';
  const sought = next?.arguments[0];
  if (sought && method === 'includes' && listing === 'keys') {
    return { node: next, texts: [`${cls}.hasName(${sought.getText()})`] };
  }
  // A search for a value would find nothing among `members()` either.
  if (sought && listing === 'values') {
    const value = unwrap(sought);
    if (method === 'includes') return { node: next, texts: [`${cls}.has(${value.getText()})`] };
    if (/^(indexOf|lastIndexOf)$/.test(method) && membersAt(checker, value).length === 0) {
      return { node: call, texts: [`${cls}.values()`] };
    }
  }
  // `members()` gives a frozen array.
  const copy = CHANGES.test(method) ? '.slice()' : '';
  const texts = LISTINGS[listing]!.map(
    (each) => `${cls}.${each}()${each === 'members' ? copy : ''}`,
  );
  return { node: call, texts };
}
