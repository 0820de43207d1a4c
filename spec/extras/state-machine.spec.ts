import { Enum, Flag, ValueError } from 'pyenum';
import { pseudoMember, stateMachine } from 'pyenum/extras';
import { Color } from '../fixtures/enums';

const Door = Enum.create('Door', 'OPEN SHUT LOCKED BROKEN');
const { OPEN, SHUT, LOCKED, BROKEN } = Door;

function door(during = {}) {
  const step = (name) => (from, to, log) => {
    log.push(`${name} ${from.name}>${to.name} in ${running.state.name}`);
    during[name]?.(running);
  };
  const machine = stateMachine(
    Door,
    [
      { from: [OPEN, LOCKED], to: SHUT, action: step('move') },
      { from: SHUT, to: [OPEN, LOCKED] },
      { from: '*', to: BROKEN },
    ],
    { exit: { OPEN: step('exit') }, entry: { SHUT: step('entry'), OPEN: step('entry') } },
  );
  const log = [];
  const running = machine.start(OPEN, log);
  return { machine, running, log };
}

test('tells what is allowed', () => {
  const { machine } = door();
  expect([machine.can(OPEN, SHUT), machine.can(OPEN, LOCKED)]).toEqual([true, false]);
  expect([machine.targets(SHUT), machine.targets(BROKEN)]).toEqual([[OPEN, LOCKED, BROKEN], []]);
});

test('a move runs the exit, transition and entry actions', () => {
  const { running, log } = door();
  running.moveTo(SHUT);
  expect(log).toEqual([
    'exit OPEN>SHUT in OPEN',
    'move OPEN>SHUT in OPEN',
    'entry OPEN>SHUT in SHUT',
  ]);
});

test('an illegal move names the legal ones and does nothing', () => {
  const { running, log } = door();
  expect(() => running.moveTo(LOCKED)).toThrow(
    new ValueError("Door cannot move from 'OPEN' to 'LOCKED'; it can move to 'SHUT', 'BROKEN'"),
  );
  expect([running.state, log]).toEqual([OPEN, []]);
});

test.each([
  ['exit', OPEN, 1],
  ['move', OPEN, 2],
  ['entry', SHUT, 3],
])('a throw in the %s action', (name, state, steps) => {
  const during = { [name]: () => JSON.parse('') };
  const { running, log } = door(during);
  expect(() => running.moveTo(SHUT)).toThrow('JSON');
  expect([running.state, log.length]).toEqual([state, steps]);
  delete during[name];
  running.moveTo(BROKEN);
  expect(running.state).toBe(BROKEN);
});

test('only an entry action may move again', () => {
  const chained = door({ entry: (running) => running.moveTo(LOCKED) }).running;
  chained.moveTo(SHUT);
  expect(chained.state).toBe(LOCKED);
  const early = door({ exit: (running) => running.moveTo(BROKEN) }).running;
  expect(() => early.moveTo(SHUT)).toThrow('still leaving OPEN');
});

test('a mask stands for its flags, and a named zero is a state', () => {
  const Job = Flag.create('Job', { IDLE: 0, RUN: 1, WAIT: 2, DONE: 4, BUSY: 3 });
  const machine = stateMachine(Job, [
    { from: Job.BUSY, to: Job.DONE },
    { from: Job.IDLE, to: Job.RUN.or(Job.DONE) },
  ]);
  expect([Job.IDLE, ...Job].map((state) => machine.targets(state))).toEqual([
    [Job.RUN, Job.DONE],
    [Job.DONE],
    [Job.DONE],
    [],
  ]);
  expect(() => machine.start(Job.BUSY)).toThrow('is no state');
});

test('Mermaid has every state and move, with names as text', () => {
  const E = Enum.create('E', ['IN_USE', 'a" --> _b']);
  expect(
    stateMachine(E, [{ from: '*', to: E.IN_USE }])
      .toMermaid()
      .split('\n  '),
  ).toEqual([
    'stateDiagram-v2',
    'state "IN_USE" as s0',
    'state "a#34;#32;#45;#45;#62;#32;#95;b" as s1',
    's1 --> s0',
  ]);
});

test.each([
  [() => stateMachine(Door, [{ from: Color.RED, to: OPEN }]), 'is not a member of Door'],
  [() => stateMachine(Door, [{ from: OPEN }]), 'undefined is not a member of Door'],
  [() => stateMachine(Door, [{ from: OPEN, to: SHUT, action: 1 }]), 'use a function'],
  [() => stateMachine(Door, { OPEN: SHUT }), 'use [{ from, to }]'],
  [() => stateMachine(Door, [], { entry: { AJAR() {} } }), "'AJAR' is not a member of Door"],
  [() => door().machine.can(OPEN, 'SHUT'), "'SHUT' is not a member of Door"],
  [() => door().running.moveTo(Color.RED), 'is not a member of Door'],
])('bad input %#', (use, message) => expect(use).toThrow(message));

test('a member without a name is no state, and a message shows its value', () => {
  const Mode = Flag.create('Mode', 'R W');
  const none = Mode.fromValue(0);
  expect(() => stateMachine(Mode, [{ from: Mode.R, to: none }])).toThrow('is no state');
  const to = pseudoMember(Color, 9);
  expect(() => stateMachine(Color, [{ from: Color.RED, to }])).toThrow('is no state');
  const running = stateMachine(Mode, [{ from: Mode.R, to: Mode.W }]).start(Mode.R);
  expect(() => running.moveTo(none)).toThrow("Mode cannot move from 'R' to 0");
});
