// How each contender builds an enum from [name, value] pairs, and what stands for a value in it.
import { BitField } from '@sapphire/bitfield';
import { Enum as EnumPlus } from 'enum-plus';
import { Enumify } from 'enumify';
import * as pyenum from 'pyenum';
import { OpenEnum } from 'pyenum/extras';
import { $enum } from 'ts-enum-util';
import { z } from 'zod';

/** What TypeScript emits for a native enum. */
function nativeEnum(pairs) {
  const object = {};
  for (const [name, value] of pairs) {
    object[name] = value;
    if (typeof value === 'number') object[value] = name;
  }
  return object;
}

function enumify(pairs) {
  class E extends Enumify {
    constructor(value) {
      super();
      this.value = value;
    }
  }
  for (const [name, value] of pairs) E[name] = new E(value);
  E.closeEnum();
  return E;
}

const ours = (pairs, base) => ({ ...pyenum, OpenEnum })[base].create('E', pairs);

/** Each member also has a field, `price`, in both forms. */
function longForm(pairs, base) {
  class E extends pyenum[base] {
    constructor(price) {
      super();
      this.price = price;
    }
  }
  pairs.forEach(([name, value], i) => (E[name] = E.member(value, i)));
  return pyenum.enumeration(E);
}

function defined(pairs, base) {
  const table = Object.fromEntries(pairs.map(([name, value], price) => [name, { value, price }]));
  return class extends pyenum.defineEnum()(pyenum[base], table) {};
}

/** What a user would write to get members without `zodSchema`. */
function zodTransform(pairs, base) {
  const E = ours(pairs, base);
  return z.enum(E.values()).transform(E.fromValue);
}

const operand = (E, value) => E.fromValue(value);

export const contenders = {
  defineEnum: { build: defined, operand },
  'the long form': { build: longForm, operand },
  pyenum: { build: ours, operand },
  'our fromJSON': { build: ours },
  enumify: { build: enumify },
  'enum-plus': { build: (pairs) => EnumPlus(Object.fromEntries(pairs)) },
  'ts-enum-util': { build: (pairs) => $enum(nativeEnum(pairs)) },
  sapphire: { build: (pairs) => new BitField(Object.fromEntries(pairs)) },
  Zod: { build: (pairs) => z.enum(Object.fromEntries(pairs)) },
  'Zod with a transform': { build: zodTransform },
  // These two check nothing, and are there as a floor.
  'native enum': { build: nativeEnum, isFloor: true },
  Map: {
    build: (pairs) => new Map(pairs.flatMap((pair) => pair.map((key) => [key, pair]))),
    isFloor: true,
  },
};
