// Members in other people's code.
import { stripVTControlCharacters } from 'node:util';
import { produce } from 'immer';
import { cloneDeep, cloneDeepWith, isEqual } from 'lodash';
import { Enum } from 'pyenum';
import { reactive, ref } from 'vue';
import { thrown } from '../../fixtures/awkward';
import { Color, Http, Perm, Status, Wide } from '../../fixtures/enums';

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
