/* The payload types of a `Variant`'s cases. */
import type { Declared, Fields } from '../../index.js';

/** A `Variant`'s payload types by case: read from its class, or given as they are. */
export type Payloads<Cases> = Cases extends { prototype: unknown }
  ? {
      [K in Fields<Cases>]: Cases[K]['~value' & keyof Cases[K]] extends
        Declared<infer P> | undefined
        ? P
        : never;
    }
  : Cases;

/** As `Handlers`, for a `Variant`: a case gets its payload, and the default the whole value. */
export type PayloadHandlers<P, E, R> = { [K in keyof P]?: (payload: P[K]) => R } & {
  _?: (value: E) => R;
};
