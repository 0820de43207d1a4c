// Strawberry and Graphene. Strawberry is stood in for, unless PYENUM_PYTHON has it.
import { DEBIAN_PYTHON, project } from '../installed';

const { port, write } = project();
write(
  'api.py',
  `import enum, strawberry
@strawberry.enum
class Role(enum.Enum):
    ADMIN = strawberry.enum_value("a", description="May do all.")
    OLD = strawberry.enum_value("o", name="legacy", deprecation_reason="Use ADMIN.")
    USER = "u"
@strawberry.enum(graphql_name_from="value")
class Sent(enum.Enum):
    A = "a"
class Undecorated(enum.Enum):
    A = strawberry.enum_value(1)
class Rest(enum.Enum):
    A = "a"
`,
);
const warnings = ({ stderr }) => stderr.match(/(?<=^warning: ).*/gm) ?? [];

test.each([[[]], [['--no-import']]])('enum_value gives its value and its docs, with %j', (args) => {
  const { stdout } = port('api.py', ...args);
  expect(stdout).toMatch(/\/\*\* May do all\. \*\/\n.* ADMIN = Role\.member\('a'\);/);
  expect(stdout).toMatch(/\/\*\* @deprecated Use ADMIN\. \*\/\n.* OLD = Role\.member\('o'\);/);
  expect(stdout).toContain('Undecorated.member(1);');
  expect(stdout).not.toContain('addValueAlias');
});

test('one warning names the enums of a plain file whose values GraphQL does not send', () => {
  expect(warnings(port('api.py', '--plain'))).toEqual([
    expect.stringMatching(/^Strawberry sends names, .*; add --by-name Role,Undecorated$/),
  ]);
  expect(warnings(port('api.py'))).toEqual([]);
});

test('--by-name writes the names that Strawberry was given', () => {
  const result = port('api.py', '--plain', '--by-name', '*', '--only', 'Role,Sent');
  expect([result.stdout.match(/'\w+'/g).join(), warnings(result)]).toEqual([
    "'ADMIN','legacy','USER','a'",
    [],
  ]);
});

test('an enum of Graphene 2 is left out with a warning, and one that it wraps is ported', () => {
  write(
    'schema.py',
    `import enum, graphene
class Episode(graphene.Enum):
    FIRST = 4
class Real(enum.Enum):
    A = 1
Wrapped = graphene.Enum.from_enum(Real)
`,
  );
  const result = port('schema.py', '--plain', '--python', DEBIAN_PYTHON);
  expect(result.stdout.match(/(?<=const )\w+/g)).toEqual(['Real']);
  expect(warnings(result)).toEqual([expect.stringContaining('no enum comes of schema.Episode')]);
});

test('but it stays in a file that has it, or where the arguments name it', () => {
  const source = (name) => `class ${name}(graphene.Enum):\n    A = 1\n`;
  write('old.py', `import graphene\n${source('Episode')}${source('Color')}`);
  const rerun = (...args) => port('old.py', '--plain', '--python', DEBIAN_PYTHON, ...args);
  expect(rerun().stderr).toContain('no enum was found');
  expect(rerun('-o', 'old.ts', '--only', 'EpisodeEnum').status).toBe(0);
  expect(rerun('-o', 'old.ts', '--check')).toMatchObject({ status: 0, stdout: '' });
});

test('a class of the project that is named like Strawberry’s is a value as any other', () => {
  const definition = '@dataclasses.dataclass\nclass EnumValueDefinition:\n    code: int\n';
  const member = 'class Kind(enum.Enum):\n    A = EnumValueDefinition(1)\n';
  write('own.py', `import dataclasses, enum\n${definition}${member}`);
  expect(port('own.py', '--plain').stdout).toContain('A: { code: 1 }');
});

test('a package called strawberry is stood in for only if it is the library', () => {
  const uses = (line) => `import enum, strawberry\nclass Crate(enum.Enum):\n    A = ${line}\n`;
  write({
    'farm/strawberry/__init__.py': 'LIMIT = 7\n',
    'farm/crates.py': uses('strawberry.LIMIT'),
    'served/strawberry/__init__.py': 'from .absent import enum, enum_value\n',
    'served/crates.py': uses('strawberry.enum_value(7)'),
  });
  for (const folder of ['farm', 'served'])
    expect(port(folder, '--plain', '--no-import').stdout).toContain('A: 7');
});
