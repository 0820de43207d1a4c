import ts from 'typescript';
import { isMixedByFallback, mayBeValueOf } from '../casts/mixed.js';
import { claimsAbout, parsesJSON } from '../casts/parsed-json.js';
import { falseClaimAt } from '../casts/claimed-types.js';
import { claimedOfInbox, claimedOfResult } from '../casts/type-arguments.js';
import {
  isDecoded,
  mayHoldMembers,
  unprovenIn,
  unprovenOfParameter,
  type Unproven,
} from '../casts/unproven.js';
import { comparisonAt, searchedBy, type Comparison } from '../code/comparisons.js';
import { demandsOf, showPath } from '../code/holdings.js';
import {
  asMember,
  coerces,
  isAny,
  isPlainValue,
  isUnknown,
  isUntyped,
  membersAt,
  membersOf,
} from '../code/members.js';
import { originsOf } from '../code/origins.js';
import {
  findAll,
  isAccess,
  isWrapper,
  methodOf,
  operatorOf,
  unwrap,
  wrapped,
} from '../code/syntax.js';
import { defineRule, type Lint, type Problem } from '../rule.js';
import { lookUp } from '../suggestions/lookups.js';

const READ = 'Type it as Plain<…>, and read it with fromJSON(), schema() or hydrate().';

const messages = {
  member: 'Parsed JSON holds values, never members. Read this one with fromJSON() or schema().',
  nested: `Parsed JSON holds values, but this type has a member or a variant at {{path}}. ${READ}`,
  unknown:
    'A cast does not make a member of a value. Look it up with fromJSON(), or with parse() if it is text from a form or a URL.',
  untyped:
    'This is taken for a member, but may be a plain value. Look it up with fromJSON() or fromValue().',
  data: `This is taken to have a member or a variant at {{path}}, but may have a plain value. ${READ}`,
  compared:
    "This is untyped, and a plain value is never === a member. Look it up first, or compare it with the member's value.",
  mixed:
    'This may be a plain value, which is never === a member. Look it up first, with fromJSON() or tryFromValue().',
  promised:
    'The type says that {{place}} is a member, but nothing here turns a value into one. {{remedy}}',
  argument: `A type argument converts nothing, so {{place}} may be a plain value and no member. ${READ}`,
};

type Context = Lint<keyof typeof messages>;
type Found = Problem<keyof typeof messages>;

export const noUncheckedCast = defineRule({
  description: 'Data from outside is not taken for members',
  messages,
  create: (lint) => (file) => {
    if (!ts.isSourceFile(file)) return;
    const { checker, settings } = lint;
    const reported = new Set<ts.Node>();
    const report = (problem: Found | undefined): void => {
      if (!problem || reported.has(problem.node)) return;
      // A doubt about an expression adds nothing to a report on what contains it, or on a part.
      if (problem.isDoubtful && (!settings.strict || overlaps(problem.node, reported))) return;
      reported.add(problem.node);
      lint.report({ ...problem, suggestions: lookUp(checker, problem.node) });
    };

    // The checks with the more exact messages come first.
    for (const call of findAll(file, ts.isCallExpression)) {
      if (parsesJSON(checker, call)) checkJSON(lint, call).forEach(report);
      else report(checkClaim(lint, call));
    }
    for (const cast of findAll(file, ts.isAssertionExpression)) report(checkCast(lint, cast));
    const nodes = findAll(file, (node): node is ts.Node => !ts.isTypeNode(node));
    for (const node of nodes) report(checkComparison(lint, comparisonAt(checker, node)));
    if (!settings.strict) return;
    for (const node of nodes) report(checkTypeArgument(lint, node) ?? checkUse(lint, node));
  },
});

function overlaps(node: ts.Node, others: Set<ts.Node>): boolean {
  return [...others].some(({ pos, end }) => pos < node.end && node.pos < end);
}

function checkJSON({ checker }: Context, call: ts.CallExpression): Found[] {
  return claimsAbout(checker, call).flatMap(({ node, type }) => {
    const path = demandsOf(checker, type)[0]?.path;
    if (!path) return [];
    return {
      node,
      messageId: path.length === 0 ? 'member' : 'nested',
      data: { path: showPath(path) },
    };
  });
}

function placeOf(path: readonly string[]): string {
  return path.length === 0 ? 'this' : `what lies at ${showPath(path)}`;
}

function checkClaim({ program }: Context, call: ts.CallExpression): Found | undefined {
  const claim = falseClaimAt(program, call);
  if (!claim) return undefined;
  const data = { place: placeOf(claim.demand.path), remedy: claim.remedy };
  return { node: methodOf(call)?.name ?? call.expression, messageId: 'promised', data };
}

function doubt(node: ts.Node, { path }: Unproven): Found {
  const messageId = path.length === 0 ? 'untyped' : 'data';
  return { node, messageId, data: { path: showPath(path) }, isDoubtful: true };
}

function checkCast({ checker }: Context, cast: ts.AssertionExpression): Found | undefined {
  if (ts.isConstTypeReference(cast.type)) return undefined;
  const claimed = checker.getTypeFromTypeNode(cast.type);
  if (demandsOf(checker, claimed).length === 0) return undefined;
  const source = unwrap(cast);
  // In `members.includes(x as Status)`, the cast only lets a test for a member compile.
  const isSought = searchedBy(checker, cast.parent) !== undefined;
  if (isSought && isUnknown(checker, source)) return undefined;
  // As in `'all' as Status | 'all'`.
  const given = checker.getTypeAtLocation(source);
  if (isPlainValue(given) && checker.isTypeAssignableTo(given, claimed)) return undefined;

  const unproven = unprovenIn(checker, cast, claimed).find((each) =>
    isReliedOn(checker, cast, each),
  );
  const isOfUnknown =
    !isSought &&
    isUnknown(checker, cast.expression) &&
    membersAt(checker, source).length === 0 &&
    !isDecoded(checker, source);
  // Tests write `4 as any as Perm` to pass bad input on purpose.
  const isOfValue =
    unproven?.isValue &&
    unproven.path.length === 0 &&
    !isAny(checker, checker.getTypeAtLocation(cast.expression));
  if (isOfValue || (isOfUnknown && membersOf(checker, claimed).length > 0)) {
    return { node: cast, messageId: 'unknown' };
  }
  return unproven && doubt(cast, unproven);
}

/** `(x as Order).id` reads no member, and `(x as Order).status instanceof Status` checks it. */
function isReliedOn(checker: ts.TypeChecker, cast: ts.Expression, { path }: Unproven): boolean {
  const read = wrapped(cast).parent;
  if (!ts.isPropertyAccessExpression(read) || path.length === 0) return true;
  const isProperty = !/^(\[|\d)/.test(path[0]!);
  if (isProperty && read.name.text !== path[0]) return false;
  const { parent } = read;
  const isLookedUp =
    ts.isCallExpression(parent) &&
    parent.expression !== read &&
    originsOf(checker, parent).some((origin) => origin.package === 'pyenum');
  return !(isLookedUp || ts.isTypeOfExpression(parent) || operatorOf(parent) === 'instanceof');
}

/** One side is a member, and the other may be a plain value. */
function checkComparison({ checker }: Context, comparison?: Comparison): Found | undefined {
  if (!comparison) return undefined;
  const neverEqualsValue = (type: ts.Type): boolean => {
    const member = asMember(type);
    return member !== undefined && !(comparison.isLoose && coerces(member));
  };
  const { sides } = comparison;
  const known = sides.find(({ types }) => types.length > 0 && types.every(neverEqualsValue));
  if (!known) return undefined;
  const { node, types } = sides.find((side) => side !== known)!;
  if (types.some((type) => isAny(checker, type))) {
    if (mayHoldMembers(checker, node)) return undefined;
    return { node, messageId: 'compared', isDoubtful: true };
  }
  const mayBeValue = (type: ts.Type): boolean =>
    known.types.some((member) => mayBeValueOf(checker, type, asMember(member)!));
  if (!types.some(mayBeValue)) return undefined;
  return { node, messageId: 'mixed', isDoubtful: !isMixedByFallback(checker, node) };
}

function checkTypeArgument({ checker }: Context, node: ts.Node): Found | undefined {
  let claim;
  if (ts.isCallExpression(node) || ts.isTaggedTemplateExpression(node)) {
    claim = claimedOfResult(checker, node);
  } else if (ts.isPropertyAccessExpression(node)) {
    claim = claimedOfInbox(checker, node);
  }
  if (!claim) return undefined;
  return { node, messageId: 'argument', data: { place: placeOf(claim.path) }, isDoubtful: true };
}

/** The compiler lets `any` go wherever a member is expected, with no cast. */
function checkUse({ checker }: Context, node: ts.Node): Found | undefined {
  if (ts.isParameter(node)) {
    const unproven = unprovenOfParameter(checker, node);
    return unproven && doubt(node, unproven);
  }
  if (!ts.isExpression(node) || !isWhole(node)) return undefined;
  const expected = checker.getContextualType(node);
  const [unproven] = expected ? unprovenIn(checker, node, expected) : [];
  // A cast to a type of its own has been judged as a cast.
  const isCast = unproven && isWrapper(node) && !isUntyped(checker.getTypeAtLocation(node));
  return unproven && !isCast ? doubt(node, unproven) : undefined;
}

/** Whether the value is read or made in one piece. A list or a choice is judged by its parts. */
function isWhole(node: ts.Expression): boolean {
  const { parent } = node;
  if (isWrapper(parent) || ts.isSpreadAssignment(parent)) return false;
  if (ts.isIdentifier(node)) {
    return (
      (parent as ts.NamedDeclaration).name !== node || ts.isShorthandPropertyAssignment(parent)
    );
  }
  if (ts.isObjectLiteralExpression(node)) return node.properties.some(ts.isSpreadAssignment);
  return (
    isWrapper(node) || isAccess(node) || ts.isCallExpression(node) || ts.isAwaitExpression(node)
  );
}
