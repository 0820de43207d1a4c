import { indented, python } from './snippet';

const outcomeOf = (code) =>
  python(`from pyenum_port.guards.refusal import Refusal, refuse, surfacing_refusals
try:
    with surfacing_refusals():
${indented(code, 2)}
    print("no refusal")
except Refusal as refusal:
    print(refusal.reason)`);
const swallowed = (reason, handler) =>
  `try:\n    refuse(Refusal("${reason}"))\n${handler}:\n    print("caught")\n`;

test('a handler of every Exception lets a refusal pass', async () => {
  expect(await outcomeOf(swallowed('first', 'except Exception'))).toEqual(['first']);
});

test('the first one that a bare except swallows is raised at the end of the block', async () => {
  const code = swallowed('first', 'except') + swallowed('second', 'except');
  expect(await outcomeOf(code)).toEqual(['caught', 'caught', 'first']);
});

test('one that an inner block has raised is not raised again', async () => {
  const code = `try:
    with surfacing_refusals():
        refuse(Refusal("inner"))
except Refusal:
    pass`;
  expect(await outcomeOf(code)).toEqual(['no refusal']);
});
