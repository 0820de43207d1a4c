import ts from 'typescript';
import { describe, findingsIn, suggestToPlain } from '../libraries/findings.js';
import { handoverAt } from '../libraries/handovers.js';
import { LIBRARIES } from '../libraries/table.js';
import { isAt } from '../libraries/places.js';
import { SAFE } from '../libraries/safe.js';
import { isTargeted, parseTarget, rowOfUnsafe } from '../libraries/targets.js';
import { isInInstance, typesUnder } from '../code/holdings.js';
import { asMember, isUntyped, presentTypesOf } from '../code/members.js';
import { defineRule } from '../rule.js';

const KNOWN_SAFE = SAFE.map(parseTarget);

export const noUntypedMember = defineRule({
  description: "A member does not go into another package's untyped parameter",
  messages: {
    untyped:
      "{{what}} goes into an untyped parameter of {{name}}, which may take it for an ordinary object. Pass its value, or the data through toPlain(). If that is not needed, add '{{entry}}' to settings.pyenum.safe.",
  },
  create({ checker, settings, report }) {
    const exempt = [...KNOWN_SAFE, ...settings.safe.map(parseTarget)];
    const tabled = [...LIBRARIES, rowOfUnsafe(settings.unsafe)].flatMap(({ places }) => places);

    return (node) => {
      const handover = handoverAt(checker, node);
      const origin = handover?.origins.filter(({ isForeign }) => isForeign).at(-1);
      if (!handover || !origin || exempt.some((target) => isTargeted(target, handover.origins))) {
        return;
      }
      // There the table has the answer, be it a report or none.
      const places = tabled.filter((place) => isTargeted(place, handover.origins));
      const entry = [origin.package, ...origin.names.slice(0, 1)].join('#');

      const reported = new Set<ts.Node>();
      for (const argument of handover.args) {
        for (const finding of findingsIn(checker, argument)) {
          const expected = argument.expected();
          if (
            reported.has(finding.node) ||
            finding.isText ||
            !expected ||
            !isLooseAt(checker, expected, finding.path)
          ) {
            continue;
          }
          if (places.some((place) => isAt(checker, place, { handover, argument, finding }))) {
            continue;
          }
          reported.add(finding.node);
          report({
            node: finding.node,
            messageId: 'untyped',
            data: { what: describe(finding), name: origin.package, entry },
            // The package may go by an object's class, which `toPlain` would take away.
            suggestions: isInInstance(finding.holding)
              ? []
              : suggestToPlain(checker, handover, finding),
          });
        }
      }
    };
  },
});

/** `object`, `Object` and `{}`. */
function isShapeless(checker: ts.TypeChecker, type: ts.Type): boolean {
  if (type.flags & ts.TypeFlags.NonPrimitive || type.getSymbol()?.name === 'Object') return true;
  return (
    (type.flags & ts.TypeFlags.Object) !== 0 &&
    type.getProperties().length +
      type.getCallSignatures().length +
      checker.getIndexInfosOfType(type).length ===
      0
  );
}

/** Whether the type says nothing about what lies at the path. One that names a member there does. */
function isLooseAt(checker: ts.TypeChecker, expected: ts.Type, path: readonly string[]): boolean {
  let types = presentTypesOf(checker, expected);
  let isLoose = false;
  for (const key of path) {
    isLoose ||= types.some((type) => isUntyped(type) || isShapeless(checker, type));
    types = typesUnder(checker, types, key);
  }
  if (types.some(asMember)) return false;
  const takesAnyObject = (type: ts.Type): boolean => {
    const values = type.getStringIndexType();
    return (
      isUntyped(type) || isShapeless(checker, type) || (values !== undefined && isUntyped(values))
    );
  };
  return isLoose || types.some(takesAnyObject);
}
