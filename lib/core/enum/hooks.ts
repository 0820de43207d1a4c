import { ownerOf } from '../values/member-link.js';

type Tester = (a: unknown, b: unknown) => boolean | undefined;

const byIdentity: Tester = (a, b) => ownerOf(a) && ownerOf(b) && a === b;

/**
 * Jest and Vitest compare iterables item by item, and overflow the stack on one that yields itself,
 * as a single flag does. This adds to the list of testers that both keep. Elsewhere it does nothing.
 */
export const teachTestRunner = (): void => {
  const matchers = globalThis[Symbol.for('$$jest-matchers-object') as never];
  const testers = (matchers as { customEqualityTesters?: Tester[] } | undefined)
    ?.customEqualityTesters;
  if (!testers?.includes(byIdentity)) testers?.push(byIdentity);
};
