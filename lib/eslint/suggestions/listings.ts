/* What to write in place of `Object.values(E)` and its like. */
import ts from 'typescript';
import { receiver, rewrite, type Suggestion } from '../code/edits.js';
import { memberTypeOf, propertyType } from '../code/members.js';
import { callOn, methodOf, unwrap } from '../code/syntax.js';
import { isInMemberGuard, itemsFitAt } from './fit.js';

/** For each function of `Object`, the statics to call in its place. */
export const LISTINGS: Record<string, string[]> = {
  keys: ['names'],
  values: ['members', 'values'],
  entries: ['entries'],
};

const CHANGES = /^(sort|reverse|push|pop|shift|unshift|splice)$/;

/** What a message advises, and the edits that suit the call's uses. The best comes first. */
export function replacementsOf(
  checker: ts.TypeChecker,
  call: ts.CallExpression,
  listing: string,
): { instead: string; suggestions: Suggestion[] } {
  const listed = unwrap(call.arguments[0]!);
  const cls = receiver(listed);
  const next = callOn(call);
  const sought = next && methodOf(next)!.name.text === 'includes' ? next.arguments[0] : undefined;
  if (next && sought && listing !== 'entries') {
    if (isInMemberGuard(checker, call)) {
      const instead = `instanceof ${cls} to test for a member, or ${cls}.tryFromValue() to look one up`;
      return { instead, suggestions: [] };
    }
    const instead =
      listing === 'keys'
        ? `${cls}.hasName(${sought.getText()})`
        : `${cls}.has(${unwrap(sought).getText()})`;
    return { instead, suggestions: [rewrite(next, instead)] };
  }

  const member = memberTypeOf(checker, listed);
  const itemOf = (name: string): ts.Type =>
    name === 'names' || name === 'values'
      ? propertyType(checker, member, name.slice(0, -1))!.getNonNullableType()
      : member;
  // `members()` gives a read-only list.
  const textOf = (name: string): string =>
    `${cls}.${name}()${name === 'members' && !isOnlyRead(call) ? '.slice()' : ''}`;
  const statics = LISTINGS[listing]!;
  return {
    instead: statics.map(textOf).join(' or '),
    suggestions: statics
      .filter((name) => itemsFitAt(checker, call, itemOf(name)))
      .map((name) => rewrite(call, textOf(name))),
  };
}

/** Whether the list is used on the spot, and neither changed nor handed on. */
function isOnlyRead({ parent }: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(parent)) return !CHANGES.test(parent.name.text);
  return (
    ts.isForOfStatement(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isElementAccessExpression(parent) ||
    ts.isExpressionStatement(parent)
  );
}
