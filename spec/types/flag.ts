import { Flag, IntFlag, enumeration, type ValueOf } from 'pyenum';
import { some, typeOf } from './expect.js';

@enumeration
export class Perm extends Flag<typeof Perm> {
  static readonly R = Perm.auto();
  static readonly W = Perm.member(2);
  static readonly RW = Perm.member(Perm.R.or(Perm.W));

  toggled() {
    return this.xor(this).not().has(this);
  }
  get canRead() {
    return this.has(Perm.R);
  }
  withWrite() {
    return this.or(Perm.W);
  }
}

@enumeration
export class Bits extends IntFlag<typeof Bits> {
  static readonly A = Bits.auto();
}

const perm = some<Perm>();
typeOf(perm.name).is<string | null>();
typeOf(perm.value).is<number>();
typeOf(some<ValueOf<typeof Perm>>()).is<number>();
typeOf(perm.or(Perm.R, Perm.W).and(Perm.R).xor(perm).without(Perm.W).not()).is<Perm>();
typeOf([...perm]).is<Perm[]>();
typeOf(Perm.fromValue(3)).is<Perm>();
typeOf(some<Bits>().or(8).and(1)).is<Bits>();
typeOf(perm.match({ R: () => 1, _: () => 0 })).is<number>();
// @ts-expect-error: a combination needs the default handler
perm.match({ R: () => 1, W: () => 2, RW: () => 3 });
// @ts-expect-error: X is no member
perm.match({ X: () => 1, _: () => 0 });
// @ts-expect-error: another flag in or
perm.or(Bits.A);
// @ts-expect-error: another flag in has
perm.has(Bits.A);
// @ts-expect-error: another flag in an IntFlag's and
Bits.A.and(Perm.R);
// @ts-expect-error: another flag in ===
export const identical = perm === Bits.A;
// @ts-expect-error: only an IntFlag combines with integers
perm.or(1);
// @ts-expect-error: a bigint needs Flag<Self, bigint>
Perm.member(1n);

@enumeration
export class Wide extends Flag<typeof Wide, bigint> {
  static readonly LOW = Wide.member(1n);
  static readonly NEXT = Wide.auto();
}
typeOf(Wide.LOW.or(Wide.NEXT).value).is<bigint>();

@enumeration
export class Loose extends IntFlag<typeof Loose> {
  static override readonly boundary = 'eject';
  static readonly A = Loose.auto();
  static readonly B = Loose.auto();
  static readonly AB = Loose.member(Loose.A.or(Loose.B));
}
typeOf(Loose.fromValue(8)).is<Loose | number>();
typeOf(some<Loose>().or(8)).is<Loose | number>();
typeOf(Loose.fromName('A')).is<Loose>();

// @ts-expect-error: there is no such boundary
export class Wrong extends Flag {
  static override readonly boundary = 'loose';
}

export const tone: 'r' | 'other' = Perm.R.match({ R: () => 'r', _: () => 'other' });
typeOf(some<Perm | Loose>().match({ R: () => 1, _: (flag) => flag })).is<number | Perm | Loose>();
// @ts-expect-error: a combination needs the default
some<Perm | Loose>().match({ R: () => 1 });
