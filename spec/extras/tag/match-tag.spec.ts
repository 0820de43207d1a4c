import { matchTag } from 'pyenum/extras';
import { Color, Perm, Status } from '../../fixtures/enums';

const handlers = { NEW: (order) => ['new', order], _: (order) => ['other', order] };

test.each([
  ['new', { status: Status.NEW }],
  ['other', { status: Status.DONE }],
  ['other', { status: Perm.fromValue(0) }],
  ['other', { status: null }],
  ['other', {}],
])('the handler for %s gets the value %o', (expected, order) => {
  const [called, given] = matchTag(order, 'status', handlers);
  expect(called).toBe(expected);
  expect(given).toBe(order);
});

test('an alias goes to the handler of its member', () => {
  expect(matchTag({ color: Color.CRIMSON }, 'color', { RED: () => 1, CRIMSON: () => 2 })).toBe(1);
});

test('a raw value is refused, and does not go to _', () => {
  expect(() => matchTag({ status: 'new' }, 'status', handlers)).toThrow(TypeError);
  expect(() => matchTag({ status: 'NEW' }, 'status', handlers)).toThrow('fromJSON');
});

test('a tag without a handler is refused', () => {
  const few = { NEW: () => 1 };
  expect(() => matchTag({ status: Status.DONE }, 'status', few)).toThrow(
    "cannot match <Status.DONE: 'closed'>; use a function for its name or _",
  );
  expect(() => matchTag({}, 'status', few)).toThrow("the field 'status' has no member");
});
