// Each contender: how to build an enum from [name, value] pairs, and its ways to do each job.
// A way is an expression over the enum `E` and the inputs `a` and `b`. The fastest way counts.
import { BitField } from '@sapphire/bitfield';
import { Enum as EnumPlus } from 'enum-plus';
import { Enumify } from 'enumify';
import { Enum, Flag } from 'pyenum';
import { $enum } from 'ts-enum-util';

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

export const contenders = {
  pyenum: {
    build: (pairs, job) => (job === 'flags' ? Flag : Enum).create('E', pairs),
    operand: (E, value) => E.fromValue(value),
    value: ['E.fromValue(a)'],
    name: ['E.fromName(a)'],
    flags: ['a.or(b).has(b)'],
  },
  enumify: {
    peer: true,
    build: enumify,
    value: ['E.enumValues.find((member) => member.value === a)'],
    name: ['E.enumValueOf(a)'],
  },
  'enum-plus': {
    peer: true,
    build: (pairs) => EnumPlus(Object.fromEntries(pairs)),
    value: ['E.key(a)', "E.findBy('value', a)"],
    name: ['E.named[a]', "E.findBy('key', a)"],
  },
  'ts-enum-util': {
    peer: true,
    build: (pairs) => $enum(nativeEnum(pairs)),
    value: ['E.getKeyOrThrow(a)', 'E.getKeyOrDefault(a)'],
    name: ['E.getValueOrThrow(a)', 'E.getValueOrDefault(a)'],
  },
  '@sapphire/bitfield': {
    peer: true,
    build: (pairs) => new BitField(Object.fromEntries(pairs)),
    flags: ['E.has(E.union(a, b), b)'],
  },
  'native enum': {
    build: nativeEnum,
    // A native string enum has no reverse mapping.
    lacks: ['strings'],
    value: ['E[a]'],
    name: ['E[a]'],
    flags: ['((a | b) & b) === b'],
  },
  Map: {
    build: (pairs, job) => new Map(pairs.map((pair) => [pair[job === 'name' ? 0 : 1], pair])),
    value: ['E.get(a)'],
    name: ['E.get(a)'],
  },
};
