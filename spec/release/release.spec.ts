// Each folder here holds a program that was written against that release, and what it printed.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as core from 'pyenum';
import { node, STRICT, TSC } from '../fixtures/run';
import { scratch } from '../fixtures/scratch';

const folders = readdirSync(__dirname).filter((name) => /^\d/.test(name));

const read = (folder, name) => readFileSync(join(__dirname, folder, name), 'utf8');

describe.each([false, true])('legacy decorators: %s', (legacy) => {
  const files = Object.fromEntries(folders.map((each) => [`${each}.ts`, read(each, 'program.ts')]));
  const cwd = scratch(files, { inCheckout: true });

  test('the programs compile', () => {
    // Our declaration files are the same in both modes, so one check of them is enough.
    const mode = legacy ? ['--experimentalDecorators', '--skipLibCheck'] : [];
    const options = ['--ignoreConfig', '--declaration', '--skipDefaultLibCheck', ...mode];
    expect(node([TSC, ...STRICT, ...options, ...Object.keys(files)], cwd)).toBe('');
  });

  test.each(folders)('the program for %s prints the same', (folder) => {
    expect(node([`${folder}.js`], cwd)).toBe(read(folder, 'expected.txt'));
  });
});

test('no base has a static that 0.1.0 left free for members', () => {
  const released =
    `length name prototype member auto alias create missing generateNextValue fromValue
    tryFromValue fromName tryFromName fromJSON has hasName members names values entries boundary
    _rules_`.split(/\s+/);
  const bases = [
    core.Enum,
    ...Object.values(core).filter((cls) => cls.prototype instanceof core.Enum),
  ];
  expect(bases).toHaveLength(7);
  const statics = bases.flatMap((base) => Object.getOwnPropertyNames(base));
  expect(statics.filter((name) => !released.includes(name))).toEqual([]);
});
