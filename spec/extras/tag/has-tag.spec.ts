import { asUnion, hasTag } from 'pyenum/extras';
import { Color, Status } from '../../fixtures/enums';

const { NEW, DONE } = asUnion(Status);

test('hasTag compares the field with each member', () => {
  const tests = [[NEW], [DONE, NEW], [DONE], []];
  expect(tests.map((members) => hasTag({ status: NEW }, 'status', ...members))).toEqual([
    true,
    true,
    false,
    false,
  ]);
});

test('the tag may be a getter of a class, or the item of a tuple', () => {
  class Order {
    get status() {
      return DONE;
    }
  }
  expect([hasTag(new Order(), 'status', DONE), hasTag([NEW, 7], 0, NEW)]).toEqual([true, true]);
});

test('an optional tag that is absent is none of the members', () => {
  expect([hasTag({}, 'status', NEW), hasTag({ status: null }, 'status', NEW)]).toEqual([
    false,
    false,
  ]);
});

test.each([
  ["'new'", JSON.parse(JSON.stringify(NEW))],
  ['0', 0],
  ["{ name: 'NEW' }", { name: 'NEW' }],
])('%s in the field is refused', (shown, status) => {
  expect(() => hasTag({ status }, 'status', NEW)).toThrow(
    new TypeError(
      `the field 'status' holds ${shown}, which is not a member; read it with its enum's fromJSON first`,
    ),
  );
});

test('what could never match is refused, even after a member that does', () => {
  const order = { status: NEW };
  expect(() => hasTag(order, 'status', NEW, 'new')).toThrow("'new' is not a member of Status");
  expect(() => hasTag(order, 'status', Color.RED)).toThrow('is not a member of Status');
  for (const absent of [null, undefined]) {
    expect(() => hasTag(absent, 'status', NEW)).toThrow(`${absent} has no field 'status'`);
  }
});
