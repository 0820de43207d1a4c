import { derived } from '../derived.js';

/** Each of an enum's `members()` with its index. */
export const positionsOf = /* @__PURE__ */ derived(
  (_, { members }) => new Map(members.map((member, index) => [member, index])),
);
