import { Enum, IntFlag } from 'pyenum';

export * from './examples/enums.js';

/** Text values on a base that does not coerce to them. */
export const Role = Enum.create('Role', { ADMIN: 'admin', GUEST: "gu'est" });
export type Role = InstanceType<typeof Role>;
export const Wide = IntFlag.create('Wide', { LOW: 1n, HIGH: 1n << 62n });
export type Wide = InstanceType<typeof Wide>;
export const Bits = IntFlag.create('Bits', 'A B', { boundary: 'strict' });
