/* What lookups give, and how a flag's boundary changes it. */
import type { ValueIn } from './declaring.js';
import type { Of } from './self.js';

/** The plain integer that a flag class gives for unknown bits, if its boundary is `'eject'`. */
export type Ejected<C, V> = unknown extends C
  ? never
  : C extends { readonly boundary: 'eject' }
    ? V
    : never;

/** A class, or nothing for a lookup that is called detached. */
export type Receiver<E, B = unknown> = (Of<E> & { readonly boundary?: B; name: string }) | void;

/** What a lookup by value gives, where `B` is the class's boundary. */
export type Found<E, B> = E | Ejected<{ boundary: B }, ValueIn<E>>;

/** What a flag does with bits that no member has. Python: `FlagBoundary`. */
export type Boundary = 'strict' | 'conform' | 'eject' | 'keep';
