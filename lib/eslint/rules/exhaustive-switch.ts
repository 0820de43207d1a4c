import ts from 'typescript';
import { resolve, targetOf } from '../switches/aliases.js';
import { declaredBy, literalsOf } from '../code/declared.js';
import { indentOf, insert } from '../code/edits.js';
import { identityOf, membersAt, propertyType, type Member } from '../code/members.js';
import { ruledOutBefore } from '../switches/guards.js';
import { isFlagOperation, unwrap } from '../code/syntax.js';
import { defineRule, type Suggestion } from '../rule.js';

export const exhaustiveSwitch = defineRule({
  description: 'A switch on a member covers every member, or has a default',
  messages: {
    missing: 'This switch misses {{names}}. Add the cases or a default, or use match().',
  },
  create:
    ({ checker, report }) =>
    (node) => {
      if (!ts.isSwitchStatement(node)) return;
      const clauses = node.caseBlock.clauses.filter(ts.isCaseClause);
      if (clauses.length < node.caseBlock.clauses.length) return;
      const members = membersAt(checker, node.expression);
      if (members.length === 0) return;

      const handled = [...clauses.map(({ expression }) => expression), ...ruledOutBefore(node)];
      const missing = byEnum(checker, members).flatMap((same) =>
        missingFrom(checker, same, handled),
      );
      if (missing.length === 0) return;
      report({
        node: node.expression,
        messageId: 'missing',
        data: { names: missing.join(', ') },
        suggestions:
          byEnum(checker, members).length === 1 ? addCases(checker, clauses, missing) : [],
      });
    },
});

/** A union may have several types for one enum, as that of `a ? Color.RED : Color.GREEN` does. */
function byEnum(checker: ts.TypeChecker, members: Member[]): Member[][] {
  const identities = new Set(members.map((member) => identityOf(checker, member)));
  return [...identities].map((id) => members.filter((each) => identityOf(checker, each) === id));
}

/** The names that a type such as `Only` leaves. Undefined if it admits any. */
function namesOf(checker: ts.TypeChecker, { type }: Member): string[] | undefined {
  return literalsOf(checker, propertyType(checker, type, 'name')!);
}

function isFieldFor(field: string, name: string): boolean {
  return field === name || field === `${name}_`;
}

/** The fields of one enum that none of the `handled` expressions stands for. */
function missingFrom(checker: ts.TypeChecker, types: Member[], handled: ts.Expression[]): string[] {
  const declared = declaredBy(checker, types[0]!);
  const identity = identityOf(checker, types[0]!);
  const covered = new Set<unknown>();
  let unknowns = 0;
  for (const expression of handled) {
    const members = membersAt(checker, expression);
    if (!members.some((member) => identityOf(checker, member) === identity)) continue;
    const found = resolve(checker, expression, declared);
    if (found) covered.add(found.value ?? found);
    // A combination of flags stands for no declared member, and any other expression may.
    else if (!isFlagOperation(unwrap(expression))) unknowns++;
  }

  const names = types.map((member) => namesOf(checker, member));
  const missing: string[] = [];
  for (const each of declared) {
    const isPossible = names.some(
      (list) => list?.some((name) => isFieldFor(each.field, name)) ?? true,
    );
    const target = targetOf(checker, types[0]!, each, declared);
    if (!isPossible || covered.has(target.value ?? target)) continue;
    covered.add(target.value ?? target);
    missing.push(each.field);
  }
  return missing.length > unknowns ? missing : [];
}

/** The cases go first, where no other can fall through to them. */
function addCases(
  checker: ts.TypeChecker,
  clauses: readonly ts.CaseClause[],
  missing: string[],
): Suggestion[] {
  const [first] = clauses;
  const model = clauses
    .map(({ expression }) => expression)
    .filter(ts.isPropertyAccessExpression)
    .find(({ expression }) => checker.getTypeAtLocation(expression).getProperty(missing[0]!));
  if (!first || !model) return [];
  const newLine = `\n${indentOf(first)}`;
  const cases = missing.map((field) => {
    const access = /^[a-z_$][\w$]*$/i.test(field) ? `.${field}` : `[${JSON.stringify(field)}]`;
    return `case ${model.expression.getText()}${access}:${newLine}`;
  });
  const text = `${cases.join('')}  throw new Error('not implemented');${newLine}`;
  return [
    {
      title: 'Add the missing cases, which throw until you fill them in.',
      edits: [insert(first.getStart(), text)],
    },
  ];
}
