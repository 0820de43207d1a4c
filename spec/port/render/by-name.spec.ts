// --by-name, beside what marshmallow and Graphene send.
import { run } from '../../fixtures/run';
import { DEBIAN_PYTHON, project } from '../installed';

const { cwd, load, port, read, write } = project();
write(
  'wire.py',
  `import enum
class Role(enum.Enum):
    ADMIN = "a"
    USER = {1, 2}
    BOSS = "a"
    label = property(lambda self: self.name.title())
class Level(enum.IntEnum):
    HIGH = 2
    LOW = 1
class Access(enum.Flag):
    READ = 1
`,
);

test('each name has what marshmallow and Graphene send for it', () => {
  const SEND = `import graphene, json, marshmallow, wire
Level = graphene.Enum.from_enum(wire.Level)
class Query(graphene.ObjectType):
    levels = graphene.List(Level, resolver=lambda *_: [each.value for each in wire.Level])
field = marshmallow.fields.Enum(wire.Role)
roles = {name: field.serialize(name, wire.Role.__members__) for name in wire.Role.__members__}
print(json.dumps([roles, graphene.Schema(Query).execute("{ levels }").data["levels"]]))`;
  const [roles, levels] = JSON.parse(run(DEBIAN_PYTHON, ['-Bc', SEND], { cwd }));
  port('wire.py', '--plain', '--labels', '--by-name', 'Role,Level', '-o', 'wire.ts');
  const [{ Role, RoleLabels, Level }] = load('wire.ts');
  expect([Role, Object.values(Level)]).toEqual([roles, levels]);
  expect(RoleLabels).toEqual({ ADMIN: 'Admin', USER: 'User' });
});

test('a native file is read back, and --check tells names from values', () => {
  const rerun = (...args) => port('wire.py', '--native', '-o', 'native.ts', ...args);
  rerun('--by-name', 'Level');
  expect(read('native.ts')).toContain("HIGH = 'HIGH',");
  expect(rerun('--by-name', 'Level', '--check').status).toBe(0);
  expect(rerun('--check').stdout).toContain('changed value of Level.HIGH: "HIGH" -> 2');
});

test('* takes all but the flags, which get a note', () => {
  const { stdout, stderr } = port('wire.py', '--native', '--by-name', '*');
  expect(stdout.match(/\w+ = .*(?=,)/g)).toEqual([
    "ADMIN = 'ADMIN'",
    "USER = 'USER'",
    'BOSS = ADMIN',
    "HIGH = 'HIGH'",
    "LOW = 'LOW'",
    'READ = 1',
  ]);
  expect(stderr).toContain('Access: not ported: --by-name, since a flag');
});

test('it takes a new name, and passes over an enum that --partial leaves out', () => {
  write('needy.py', 'import enum, acme\nclass Needy(enum.Enum):\n    A = acme.A\n');
  const args = ['--plain', '--partial', '--rename', 'Level=Rank', '--by-name', 'Rank,Needy'];
  expect(port('wire.py', 'needy.py', ...args).stdout).toContain("Rank = {\n  HIGH: 'HIGH'");
});

test.each([
  [['--plain', '--by-name', 'Access'], 'cannot take the flag wire.Access'],
  [['--by-name', 'Role'], '--by-name needs --plain or --native'],
  [['--plain', '--by-name', 'Rôle'], '--by-name names Rôle, which is not defined'],
  [['--plain', '--by-name', ''], 'an argument is empty'],
])('%j is refused', (args, message) => {
  expect(port('wire.py', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
