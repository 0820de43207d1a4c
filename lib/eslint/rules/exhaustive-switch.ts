import ts from 'typescript';
import { declaredBy, literalsOf, type Declared } from '../code/declared.js';
import { indentOf, insert, type Suggestion } from '../code/edits.js';
import {
  asMember,
  identityOf,
  membersAt,
  presentTypesOf,
  propertyType,
  type Member,
} from '../code/members.js';
import { isFlagOperation, leaves, unwrap } from '../code/syntax.js';
import { defineRule } from '../rule.js';
import { aliasesOfVariant, mayBeAlias, resolve, targetOf } from '../switches/aliases.js';
import { guardsBefore, type Guard } from '../switches/guards.js';
import { literalsFor, literalsLeft, ownerOf } from '../switches/keys.js';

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
      const cases = clauses.map(({ expression }) => expression);
      const gaps = gapsIn(checker, node, cases);
      const missing = gaps.flatMap((gap) => gap.fields);
      if (missing.length === 0) return;
      report({
        node: node.expression,
        messageId: 'missing',
        data: { names: missing.join(', ') },
        isDoubtful: gaps.every((gap) => gap.fields.length === 0 || gap.isDoubtful),
        suggestions: [
          ...(gaps.length === 1 ? addCases(checker, clauses, missing) : []),
          ...addDefault(clauses),
        ],
      });
    },
});

interface Gap {
  readonly fields: string[];
  readonly isDoubtful: boolean;
}

/** One for each enum that the subject may be of. */
function gapsIn(checker: ts.TypeChecker, node: ts.SwitchStatement, cases: ts.Expression[]): Gap[] {
  const subject = node.expression;
  const members = membersAt(checker, subject);
  if (members.length > 0) {
    const guards = guardsBefore(checker, node, subject);
    return byEnum(checker, members).map((same) => gapIn(checker, same, cases, guards));
  }

  const owner = ownerOf(checker, subject);
  const left = owner && literalsLeft(checker, subject, cases);
  if (!left) return [];
  const guards = guardsBefore(checker, node, owner);
  const owners = membersAt(checker, owner);
  // As in `case Plan.FREE.value`.
  const named = cases.flatMap((each) => ownerOf(checker, each) ?? []);
  if (owners.length === 0) {
    // It is a variant, whose type is not narrowed by `===`.
    const aliases = aliasesOfVariant(checker, owner);
    const own = left.map(String).filter((name) => !aliases.includes(name));
    const fields = own.length > named.length ? own : [];
    return [{ fields, isDoubtful: guards.length > 0 }];
  }
  const key = (unwrap(subject) as ts.PropertyAccessExpression).name.text;
  const isLeft = (field: Declared): boolean =>
    literalsFor(field, key).some((literal) => left.includes(literal));
  return byEnum(checker, owners).map((same) => gapIn(checker, same, named, guards, isLeft));
}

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

/** The fields of one enum that no case stands for and no guard rules out. */
function gapIn(
  checker: ts.TypeChecker,
  types: Member[],
  cases: ts.Expression[],
  guards: Guard[],
  isLeft: (field: Declared) => boolean = () => true,
): Gap {
  const declared = declaredBy(checker, types[0]!);
  const identity = identityOf(checker, types[0]!);
  const isOfEnum = (node: ts.Expression): boolean =>
    membersAt(checker, node).some((member) => identityOf(checker, member) === identity);
  /** The same for all names of one member. */
  const keyOf = (field: Declared): unknown => field.value ?? field;
  const keyAt = (node: ts.Expression): unknown => {
    const found = isOfEnum(node) ? resolve(checker, node, declared) : undefined;
    return found && keyOf(found);
  };
  const membersBy = (wanted: Guard['kind']): (readonly ts.Expression[])[] =>
    guards.filter(({ kind }) => kind === wanted).map(({ members }) => members);

  const handled = [...cases, ...membersBy('none of').flat()].filter(isOfEnum);
  const covered = new Set(handled.map(keyAt));
  for (const each of declared) if (!isLeft(each)) covered.add(keyOf(each));
  // A combination of flags stands for no declared member, and any other expression may.
  const unknowns = handled.filter(
    (node) => keyAt(node) === undefined && !isFlagOperation(unwrap(node)),
  );
  const limits = membersBy('one of').map((members) => members.map(keyAt));
  const names = types.map((member) => namesOf(checker, member));

  const missing: Declared[] = [];
  for (const each of declared) {
    const key = keyOf(targetOf(checker, each, declared));
    const isPossible =
      names.some((list) => list?.some((name) => isFieldFor(each.field, name)) ?? true) &&
      limits.every((keys) => keys.includes(key) || keys.includes(undefined));
    if (!isPossible || covered.has(key)) continue;
    covered.add(key);
    missing.push(each);
  }

  // Such as `isFinal(status)`, or `status.equals('paid')`, which names no member.
  const hasUnreadGuard =
    limits.flat().includes(undefined) ||
    guards.some(
      ({ kind, members }) => kind === 'unread' || members.some((node) => isValue(checker, node)),
    );
  return {
    fields: missing.length > unknowns.length ? missing.map(({ field }) => field) : [],
    isDoubtful: hasUnreadGuard || declared.some(mayBeAlias),
  };
}

function isValue(checker: ts.TypeChecker, node: ts.Expression): boolean {
  return presentTypesOf(checker, checker.getTypeAtLocation(node)).some((type) => !asMember(type));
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

/** For a switch that is partial on purpose. The last case must not fall through to the default. */
function addDefault(clauses: readonly ts.CaseClause[]): Suggestion[] {
  const last = clauses.at(-1);
  if (!last) return [];
  const newLine = `\n${indentOf(last)}`;
  const end = leaves(last.statements.at(-1)) ? '' : `${newLine}  break;`;
  // After a comment at the end of the line, which belongs to the case.
  const { text } = last.getSourceFile();
  const position = ts.getTrailingCommentRanges(text, last.end)?.at(-1)?.end ?? last.end;
  return [
    {
      title: 'Add a default that does nothing.',
      edits: [insert(position, `${end}${newLine}default:${newLine}  break;`)],
    },
  ];
}
