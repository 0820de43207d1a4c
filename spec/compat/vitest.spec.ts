import { stripVTControlCharacters } from 'node:util';
import { consumer } from '../fixtures/consumer';
import { attempt } from '../fixtures/run';
import { tool } from './fixture';
import { CURRENT_NODE } from './project';

const suite = `
  import { Enum, Flag } from 'pyenum';
  const Color = Enum.create('Color', 'RED GREEN');
  const Twin = Enum.create('Twin', 'RED');
  const Perm = Flag.create('Perm', 'R W X');
  const members = [...Color, ...Twin, ...Perm, Perm.R.or(Perm.W), Perm.R.or(Perm.X)];

  test('tells members apart', () => {
    for (const a of members) {
      for (const b of members) {
        const expectation = () => (a === b ? expect({ m: a }) : expect({ m: a }).not);
        expectation().toEqual({ m: b });
        expectation().toStrictEqual({ m: b });
      }
    }
  });
  test('fails on purpose', () => expect(Color.RED).toBe(Color.GREEN));
  test('a diff', () => expect({ color: Color.RED }).toEqual({ color: Color.GREEN }));
  test('a snapshot', () => expect({ color: Color.RED }).toMatchInlineSnapshot(\`
    {
      "color": 1,
    }
  \`));`;

test('Vitest tells members apart and shows them whole in a message but as values in a diff', () => {
  const cwd = consumer({ 'members.test.mjs': suite });
  const { stdout, stderr } = attempt(
    CURRENT_NODE,
    [tool('vitest/vitest.mjs'), 'run', '--globals'],
    { cwd },
  );
  const output = stripVTControlCharacters(stdout + stderr);
  expect(output).toContain('2 failed | 2 passed');
  expect(output).toContain('expected <Color.RED: 1> to be <Color.GREEN: 2>');
  expect(output).toMatch(/- +"color": 2,\n\+ +"color": 1,/);
});
