import { inspect } from 'node:util';
import { ValueError, enumeration } from 'pyenum';
import { Variant } from 'pyenum/extras';
import { Color } from '../fixtures/enums';

@enumeration
class Command extends Variant<typeof Command> {
  static readonly Quit = Command.member();
  static readonly Move = Command.member((x, y) => ({ x, y }));
  static readonly Wrap = Command.member((inner) => inner);
  static readonly Hold = Command.member((inner) => inner);
  static readonly Exit = Command.Quit;

  get ends() {
    return this === Command.Quit;
  }
}

test('values are instances, with shared methods', () => {
  expect(
    [Command.Quit, Command.Move(1, 2)].map((c) => [c instanceof Command, c.name, c.ends]),
  ).toEqual([
    [true, 'Quit', true],
    [true, 'Move', false],
  ]);
});

test('match hands over the payload, and the default the value', () => {
  const handlers = {
    Move: ({ x, y }) => x + y,
    Quit: (payload) => payload,
    _: (whole) => whole.name,
  };
  const commands = [Command.Move(1, 2), Command.Exit, Command.Wrap(1)];
  expect(commands.map((command) => command.match(handlers))).toEqual([3, undefined, 'Wrap']);
  expect(() => Command.Move(1, 2).match({})).toThrow('cannot match <Command.Move: { x: 1, y: 2 }>');
});

test('values are immutable, and their payload is a copy', () => {
  const list = [[1]];
  const value = Command.Wrap(list);
  list[0].push(2);
  expect(value.payload).toEqual([[1]]);
  expect([value, value.payload[0], Command.Quit].every(Object.isFrozen)).toBe(true);
  expect(() => (Command.Quit = value)).toThrow(TypeError);
});

test('equality is by case and content', () => {
  const make = (n) =>
    Command.Wrap([Command.Move(n, NaN), Color.RED, new Set([1]), 'x'.repeat(2e6)]);
  expect([make(1).equals(make(1n)), make(1).equals(make(2))]).toEqual([true, false]);
  expect([Command.Wrap(1).equals(Command.Hold(1)), Command.Quit.equals('Quit')]).toEqual([
    false,
    false,
  ]);
  expect(Command.Wrap({ a: undefined }).equals(Command.Wrap({ b: undefined }))).toBe(false);
  expect(Command.Move(1, 2)).toEqual(Command.Move(1, 2));
  expect(Command.Move(1, 2)).not.toEqual(Command.Move(1, 3));
});

test('text', () => {
  expect(inspect(Command.Wrap([Command.Quit, 'a']))).toBe("<Command.Wrap: [<Command.Quit>, 'a']>");
  expect(`${Command.Move(1, 2)}`).toBe('Command.Move');
  expect(JSON.stringify(Command.Move(1, 2))).toBe('{"name":"Move","payload":{"x":1,"y":2}}');
});

test('the set of cases is closed', () => {
  class More extends Command {}
  expect(() => new Command()).toThrow('cannot use new Command(); use one of its cases');
  expect(() => Command.member()).toThrow('Command is sealed');
  expect(() => More.member()).toThrow('More cannot extend Command');
  expect(() => enumeration(More)).toThrow('More cannot extend Command');
});

test('bad declarations', () => {
  class Forgotten extends Variant {
    static A = Forgotten.member();
    static B = Forgotten.member((n) => n);
    static LIST = [Forgotten.member()];
  }
  expect(() => Forgotten.A.name).toThrow('Forgotten is not sealed');
  expect(() => Forgotten.B(1)).toThrow('Forgotten is not sealed');
  expect(() => Forgotten.member(1)).toThrow('pass a function, or nothing');
  expect(() => enumeration(Forgotten)).toThrow('a case of Forgotten is in no field');
  const cycle = [];
  cycle.push(cycle);
  expect(() => Command.Wrap(cycle)).toThrow(ValueError);
});

test('long lists compare to their end', () => {
  const list = (last) =>
    Array.from({ length: 30_000 }).reduce((tail, _, head) => Command.Wrap({ head, tail }), last);
  expect([list(1).equals(list(1)), list(1).equals(list(2))]).toEqual([true, false]);
});

test('a large cyclic payload is refused at once, and shared branches are copied once', () => {
  const table = { rows: Array.from({ length: 40_000 }, (_, id) => ({ id })) };
  table.rows.at(-1).table = table;
  expect(() => Command.Wrap(table)).toThrow('is cyclic or too deep for Command');
  const tree = () => Array.from({ length: 80 }).reduce((inner) => [inner, inner], []);
  expect(Command.Wrap(tree()).equals(Command.Wrap(tree()))).toBe(true);
});

test('a case cannot take the name of a static', () => {
  class Shape extends Variant {
    static Dot = Shape.member();
    static member = Shape.Dot;
  }
  expect(() => enumeration(Shape)).toThrow('Shape.member is reserved');
});

test('a cyclic set cannot be compared, and a prototype has no name', () => {
  @enumeration
  class Group extends Variant {
    static Of = Group.member((items) => items);
  }
  const cyclic = () => {
    const set = new Set();
    return Group.Of(set.add(set));
  };
  expect(() => cyclic().equals(cyclic())).toThrow('is cyclic or too large to compare');
  expect(Group.prototype.name).toBeUndefined();
});
