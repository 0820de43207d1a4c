// Members in other people's code.
import { stripVTControlCharacters } from 'node:util';
import { produce } from 'immer';
import { cloneDeep, cloneDeepWith, isEqual } from 'lodash';
import { Enum, Flag, enumeration } from 'pyenum';
import { OpenEnum } from 'pyenum/extras';
import { enumColumn } from 'pyenum/model';
import { match, P } from 'ts-pattern';
import { reactive, ref } from 'vue';
import { thrown } from '../../fixtures/awkward';
import { Color, Http, Perm, Status, Wide } from '../../fixtures/enums';
import { testOnBuild } from '../../fixtures/on-build';
import { attempt } from '../../fixtures/run';
import { scratch } from '../../fixtures/scratch';

const Twin = Enum.create('Twin', { RED: 1 });
const builtInNames = ['Map', 'Object', 'Error', 'Date'].map((name) => Enum.create(name, 'A').A);
const members = [
  Color.RED,
  Color.GREEN,
  Twin.RED,
  Http.OK,
  Status.NEW,
  Perm.R,
  Perm.W,
  Perm.R.or(Perm.X),
  Perm.W.or(Perm.X),
  Perm.RW,
  Wide.HIGH,
  ...builtInNames,
];

test('Jest and lodash tell every two members apart', () => {
  for (const a of members) {
    for (const b of members) {
      const expectation = a === b ? expect({ m: a }) : expect({ m: a }).not;
      expectation.toEqual({ m: b });
      expectation.toStrictEqual({ m: b });
      (a === b ? expect(new Map([[1, a]])) : expect(new Map([[1, a]])).not).toEqual(
        new Map([[1, b]]),
      );
      expect(isEqual(a, b)).toBe(a === b);
    }
  }
});

test('Jest prints a member readably', () => {
  const failure = (action) => stripVTControlCharacters(thrown(action).message);
  // Jest prints what toJSON gives, and the whole member when that does not tell the two apart.
  expect(failure(() => expect(Status.NEW).toBe(Status.DONE))).toMatch(/- "closed"\s+\+ "new"/);
  expect(failure(() => expect(Color.RED).toBe(Twin.RED))).toMatch(
    /- Twin {\s+\+ Color {\s+"name": "RED"/,
  );
});

test.each(members.map((member) => [member.repr(), member]))(
  '%s keeps its identity',
  (_, member) => {
    expect(reactive({ list: [member] }).list[0]).toBe(member);
    expect(ref(member).value).toBe(member);
    expect(cloneDeep({ list: [member] }).list[0]).toBe(member);
    const next = produce({ member, copy: null }, (draft) => void (draft.copy = draft.member));
    expect(next.copy).toBe(member);
    expect(new Map([[member, 'found']]).get(member)).toBe('found');
    expect(new Set([...members, member]).size).toBe(members.length);
  },
);

test('switch compares by identity', () => {
  const pick = (member) => {
    switch (member) {
      case Color.RED:
        return 'red';
      default:
        return 'other';
    }
  };
  expect([Color.CRIMSON, Twin.RED].map(pick)).toEqual(['red', 'other']);
});

test('cloneDeep of a bare member needs a customizer', () => {
  expect(cloneDeep(Color.RED)).toEqual({});
  expect(cloneDeepWith(Color.RED, (value) => (value instanceof Enum ? value : undefined))).toBe(
    Color.RED,
  );
});

test('structuredClone leaves plain data, whose value finds the member', () => {
  const clone = structuredClone(Color.RED);
  expect({ ...clone }).toEqual({ name: 'RED', value: 1 });
  expect(Color.fromValue(clone.value)).toBe(Color.RED);
});

test('ts-pattern matches a member by identity, also inside a pattern', () => {
  for (const a of members) {
    for (const b of [...members, { ...a }]) {
      const matches = (value, pattern) =>
        match(value)
          .with(pattern, () => true)
          .otherwise(() => false);
      expect([matches(b, a), matches({ m: [b] }, { m: P.array(a) })]).toEqual([a === b, a === b]);
    }
  }
});

test('a walk over every own property comes to an end', () => {
  const count = (value) =>
    Object(value) === value
      ? Reflect.ownKeys(value).reduce((sum, key) => sum + count(value[key]), 0)
      : 1;
  Perm.R.not();
  expect([Color.RED, Perm.R].map(count)).toEqual([2, 4]);
});

const shallowCopy = (member) => Object.assign(Object.create(Object.getPrototypeOf(member)), member);

/** Keeps prototypes, and takes hidden properties along, as Joi does for a default. */
function deepCopy(value) {
  if (typeof value !== 'object' || value === null) return value;
  const copy = Object.create(Object.getPrototypeOf(value));
  for (const [key, found] of Object.entries(Object.getOwnPropertyDescriptors(value))) {
    Object.defineProperty(copy, key, { ...found, value: deepCopy(found.value) });
  }
  return copy;
}

describe.each([shallowCopy, deepCopy])('a copy of a member: %#', (copyOf) => {
  test('of a flag or an open enum works on both sides', () => {
    const copy = copyOf(Perm.R);
    expect([copy.or(copy), Perm.W.or(copy), copy.not(), [...copy], copy.has(Perm.R)]).toEqual([
      Perm.R,
      Perm.RW,
      Perm.R.not(),
      [Perm.R],
      true,
    ]);
    expect(Http.OK.lt(copyOf(Http.NOT_FOUND))).toBe(true);
    const Open = OpenEnum.create('Open', 'A');
    for (const member of [Open.A, Open.fromValue('unknown')]) {
      expect([member.equals(copyOf(member)), copyOf(member).equals(member)]).toEqual([true, true]);
    }
  });

  test('answers as the member does', () => {
    const both = Perm.R.or(Perm.X);
    expect([copyOf(Color.RED).repr(), JSON.stringify(copyOf(both))]).toEqual([
      '<Color.RED: 1>',
      '5',
    ]);
    expect(copyOf(Perm.R).or(copyOf(Perm.X))).toBe(both);
    expect([Color.RED.equals(copyOf(Color.RED)), copyOf(Http.OK).lt(Http.NOT_FOUND)]).toEqual([
      true,
      true,
    ]);
    expect(enumColumn(Perm).to(copyOf(both))).toBe(5);
  });

  test('says what happened where it cannot', () => {
    expect(() => Color.fromValue(copyOf(Color.RED))).toThrow(
      'it is a copy, or its class was loaded twice',
    );
    expect(() => String(Object.create(Color.prototype))).toThrow(
      'this copy of a Color has lost its value',
    );
  });
});

test('a member’s own field or method takes the place of an adapter', () => {
  @enumeration
  class E extends Flag {
    static A = E.auto();
    constructor() {
      super();
      for (const key of ['_id', '_payload', 'clone', 'toSqlString']) this[key] = key;
    }
  }
  expect([E.A._id, E.A._payload, E.A.clone, E.A.toSqlString].join()).toBe(
    '_id,_payload,clone,toSqlString',
  );
});

const ADAPTERS = [
  'toPostgres',
  'toBSON',
  '_id',
  'toSqlString',
  'clone',
  '$$typeof',
  '_init',
  '_payload',
];

test.each(ADAPTERS)('a class that uses the name %s does not see that adapter', (name) => {
  class Own extends Flag {
    constructor(isSet) {
      super();
      if (isSet) this[name] ??= 7;
    }
  }
  const { A, B } = Own.create('E', [
    ['A', 1, true],
    ['B', 2, false],
  ]);
  expect([A[name], B[name], A.or(B)[name]]).toEqual([7, undefined, undefined]);
  expect(ADAPTERS.filter((adapter) => B[adapter] === undefined)).toEqual([name]);
});

test('reading an adapter never throws', () => {
  class Refusing extends Flag {
    toJSON() {
      throw new Error('no');
    }
  }
  const odd = [Enum.create('E', { A: Math.abs }).A, Refusing.create('F', 'A').A];
  for (const object of [...odd, Object.create(Perm.prototype), Perm.prototype, Flag.prototype]) {
    expect(() => ADAPTERS.map((name) => object[name])).not.toThrow();
  }
  expect(odd.map(({ _id }) => _id)).toEqual([undefined, undefined]);
});

test('an override can call an adapter through super', () => {
  class Tagged extends Enum {
    toBSON() {
      return { tag: super.toBSON() };
    }
  }
  expect(Tagged.create('E', 'A').A.toBSON()).toEqual({ tag: 1 });
});

testOnBuild('a process that a test starts gets no global', () => {
  const script = "require('pyenum').Flag.create('F', 'A'); 'expect' in globalThis";
  const env = { ...process.env, JEST_WORKER_ID: '1' };
  expect(attempt(process.execPath, ['-p', script], { env }).stdout).toBe('false\n');
});

testOnBuild.each([
  ['setupFiles', "require('./perm');", true],
  ['setupFiles', "module.exports = async () => void require('./perm');", true],
  ['setupFilesAfterEnv', "require('./perm');", false],
])('Jest compares combinations of a flag that %s loads: %#', (option, setup, injectGlobals) => {
  const cwd = scratch(
    {
      'jest.config.json': JSON.stringify({
        [option]: ['./setup.js'],
        transform: {},
        injectGlobals,
      }),
      'setup.js': setup,
      'perm.js': "module.exports = require('pyenum').Flag.create('Perm', 'R W X');",
      'perm.test.js': `const { R, W, X } = require('./perm');
        const { expect, test } = ${injectGlobals ? 'globalThis' : "require('@jest/globals')"};
        test('toEqual', () => { expect(R.or(W)).toEqual(W.or(R)); expect(R.or(W)).not.toEqual(R.or(X)); });`,
    },
    { inCheckout: true },
  );
  const { status, stderr } = attempt(process.execPath, [require.resolve('jest/bin/jest')], { cwd });
  expect([status, stderr]).toEqual([0, expect.stringContaining('1 passed')]);
});

test('pg gets a value as it is, and one that is an object as JSON text', () => {
  const { PAIR } = Enum.create('Point', { PAIR: [1, 'a'] });
  expect([Color.RED.toPostgres(), PAIR.toPostgres()]).toEqual([1, '[1,"a"]']);
});

test('MikroORM’s copy of a member is the member', () => {
  expect(Color.RED.clone()).toBe(Color.RED);
});
