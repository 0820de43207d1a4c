// spec/types, checked as a library that has installed the tarball and emits declarations.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { consumer } from '../fixtures/consumer';
import { attempt, node, STRICT, TSC } from '../fixtures/run';
import { ROOT } from '../fixtures/scratch';
import { tool } from './fixture';

const cwd = consumer();
cpSync(join(__dirname, '../types'), join(cwd, 'types'), { recursive: true });
for (const name of ['node_modules/@standard-schema/spec', 'node_modules/zod']) {
  cpSync(join(ROOT, name), join(cwd, name), { recursive: true });
}

const COMPILERS = [
  ['5.4', tool('typescript-5/bin/tsc')],
  ['6.0', TSC],
  ['7', tool('typescript-7/bin/tsc')],
];

function errorsIn(tsc, source) {
  writeFileSync(join(cwd, 'user.ts'), source);
  return attempt(process.execPath, [tsc, ...STRICT, '--noEmit', 'user.ts'], { cwd }).stdout;
}

describe.each(COMPILERS)('TypeScript %s', (version, tsc) => {
  test('is that version', () =>
    expect(node([tsc, '--version'], cwd)).toContain(`Version ${version}.`));

  test.each([
    ['standard', 'node16', 'node16'],
    ['legacy', 'es2022', 'bundler'],
  ])('%s decorators, module %s', (mode, module, resolution) => {
    const flags = `--experimentalDecorators ${mode === 'legacy'} --module ${module} --moduleResolution ${resolution}`;
    const emit = '--noEmit false --emitDeclarationOnly --rootDir types --outDir out';
    node([tsc, '--project', 'types', ...`${flags} ${emit}`.split(' ')], cwd);
    // What a hover shows.
    const declarations = readFileSync(join(cwd, 'out/enum.d.ts'), 'utf8');
    expect(declarations).toMatch(/static readonly RED: import\("pyenum"\)\.Member<Color, 1>;/);
  });

  test('a table keeps its types through the declaration files', () => {
    const user = `import { Perm, Plan } from './out/define.js';
      export const value: 'free' | 'team' | 'on_site' = Plan.fromName('FREE').value;
      export const flag: Perm = Perm.R.or(Perm.W);
      // @ts-expect-error: ON_SITE has no handler
      Plan.DEFAULT.match({ FREE: () => 1, TEAM: () => 2 });`;
    expect(errorsIn(tsc, user)).toBe('');
  });

  test('a union is short in its declaration file, and keeps its types there', () => {
    expect(readFileSync(join(cwd, 'out/union.d.ts'), 'utf8')).toContain(
      'export declare const Kind: extras.UnionClass<typeof Kinds>;',
    );
    const user = `import { hasTag } from 'pyenum/extras';
      import type { Payment } from './out/tag.js';
      import { Animal, Kind, Rank } from './out/union.js';
      export const values: ['card', 9, 2] = [Kind.CARD.value, Rank.HIGH.value, Animal.BEE.value];
      export const names: ('LOW' | 'MID' | 'HIGH')[] = Rank.names();
      export const show = (paid: Payment) => hasTag(paid, 'kind', Kind.CARD) && paid.last4;
      // @ts-expect-error: it may be any member
      export const card: typeof Kind.CARD = Kind.fromValue('card');`;
    expect(errorsIn(tsc, user)).toBe('');
  });

  test('a ported class can be a union', () => {
    cpSync(join(__dirname, '../port/stored/shop-format-4.ts.txt'), join(cwd, 'shop.ts'));
    const user = `import { asUnion } from 'pyenum/extras';
      import { Status as Statuses } from './shop.js';
      const Status = asUnion(Statuses);
      const status = Status.fromJSON('paid');
      if (status.name === 'PAID') status satisfies typeof Status.PAID;
      // @ts-expect-error: it may be any member
      status satisfies typeof Status.PAID;`;
    expect(errorsIn(tsc, user)).toBe('');
  });

  test('errors about a union name the mistake', () => {
    const mistakes = `import { asUnion, hasTag, matchTag } from 'pyenum/extras';
      import { Perm } from './types/flag.js';
      import type { Payment } from './types/tag.js';
      import { Kinds } from './types/union.js';
      declare const payment: Payment;
      asUnion(Perm);
      hasTag(payment, 'kind', Kinds.CARD);
      matchTag(payment, 'kind', { CARD: () => 1, BANK: () => 2 });
      matchTag(payment, 'kind', { CRAD: () => 1, _: () => 2 });`;
    const stdout = errorsIn(tsc, mistakes);
    expect(stdout).toContain('a flag or an open enum has no fixed list of members');
    expect(stdout).toContain('take it from asUnion');
    expect(stdout).toMatch(/Property '?CASH'? is missing/);
    expect(stdout).toContain('NotAMemberName');
  });

  test('errors name the mistake', () => {
    const mistakes = `import { Color } from './types/enum.js';
      import { defineEnum, Enum } from 'pyenum';
      class Forgotten extends defineEnum()(Enum, ['A']) {}
      class Land extends defineEnum<Land>()(Enum, { SE: { name: 'Sweden' } }) {}
      Color.RED.match({ RED: () => 1 });
      Color.RED.match({ REDD: () => 1, _: () => 2 });`;
    const stdout = errorsIn(tsc, mistakes);
    expect(stdout).toMatch(/Property '?GREEN'? is missing/);
    expect(stdout).toContain('NotAMemberName');
    expect(stdout).toContain('name the class in the first call');
    expect(stdout).toContain('so rename the field');
    expect(stdout).not.toContain('overload');
  });
});
