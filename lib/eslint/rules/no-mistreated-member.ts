import type ts from 'typescript';
import { describe, findingsIn, suggestToPlain } from '../libraries/findings.js';
import { handoverAt, nameOf } from '../libraries/handovers.js';
import { LIBRARIES } from '../libraries/table.js';
import { isMistreated } from '../libraries/places.js';
import { isTargeted, parseTarget, rowOfUnsafe } from '../libraries/targets.js';
import { defineRule } from '../rule.js';

export const noMistreatedMember = defineRule({
  description: 'A member is not handed to a library that is known to mistreat it',
  messages: { mistreated: '{{what}} goes to {{where}}. {{effect}} {{remedy}}' },
  create({ program, checker, settings, report }) {
    const safe = settings.safe.map(parseTarget);
    const unsafe = rowOfUnsafe(settings.unsafe);
    const table = [...LIBRARIES, unsafe].flatMap((row) =>
      row.places.map((place) => ({ row, place })),
    );
    // An option is seen in its call, and again by itself.
    const reported = new Set<ts.Node>();

    return (node) => {
      const handover = handoverAt(checker, node);
      if (!handover) return;
      const isSafe = safe.some((target) => isTargeted(target, handover.origins));
      const entries = table.filter(
        ({ row, place }) => (row === unsafe || !isSafe) && isTargeted(place, handover.origins),
      );
      if (entries.length === 0) return;

      for (const argument of handover.args) {
        for (const finding of findingsIn(checker, argument)) {
          if (reported.has(finding.node)) continue;
          const entry = entries.find(({ place }) =>
            isMistreated(program, place, { handover, argument, finding }),
          );
          if (!entry) continue;
          reported.add(finding.node);
          const { effect, remedy } = entry.row;
          report({
            node: finding.node,
            messageId: 'mistreated',
            data: {
              what: describe(finding),
              where: nameOf(entry.place, handover),
              effect,
              remedy: remedy ?? 'Pass its value, or the data through toPlain().',
            },
            suggestions: remedy ? [] : suggestToPlain(checker, handover, finding),
          });
        }
      }
    };
  },
});
