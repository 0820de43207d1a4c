// What a large application pays: to declare its enums, and to have the compiler check them.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { bestOfEach, lines, time } from './loop.mjs';

const table = (e, count) => `{ ${lines(count, (m) => `M${e}_${m}: ${m},`)} }`;
const node = (...args) => execFileSync(process.execPath, args, { encoding: 'utf8' });

const DECLARATIONS = {
  long: (e) => `class E${e} extends lib.Enum {
    ${lines(10, (m) => `static M${e}_${m} = E${e}.member(${m});`)}
  }
  lib.enumeration(E${e});`,
  defined: (e) => `class E${e} extends lib.defineEnum()(lib.Enum, ${table(e, 10)}) {}`,
  peer: (e) => `const E${e} = lib.Enum(${table(e, 10)});`,
};

/**
 * 200 enums of 10 members, each with names of its own, and then a member of `used` of them. Loading
 * the package is not counted.
 */
function declaring(folder, used) {
  const measurements = Object.entries(DECLARATIONS).map(([form, write]) => {
    const source = `const lib = require('${form === 'peer' ? 'enum-plus' : 'pyenum'}');
      const start = performance.now();
      ${lines(200, write)}
      globalThis.used = [${lines(used, (e) => `E${e}.M${e}_1,`)}];
      console.log(String(performance.now() - start));`;
    writeFileSync(`${folder}/${form}.cjs`, source);
    return () => Number(node(`${folder}/${form}.cjs`));
  });
  return bestOfEach(20, measurements);
}

/** TypeScript 7 is among the tools in `spec/compat`, and is left out where those are not installed. */
const COMPILERS = Object.entries({
  6: 'node_modules/typescript/bin/tsc',
  7: 'spec/compat/node_modules/typescript-7/bin/tsc',
}).filter(([, path]) => existsSync(path));

/**
 * 300 files, each with an enum of 20 members, a `switch` over it and a read of a member's value. The
 * whole run of `tsc`.
 */
function checking(folder) {
  const cases = (e, label) => lines(20, (m) => `case ${label(`M${e}_${m}`)}: return ${m};`);
  const uses = (e) => `export const value: number = E.M${e}_1.value;
    export function use(e: E): number { switch (e.name) { ${cases(e, (name) => `'${name}'`)} } }`;
  const long = (e) => `import { Enum, enumeration } from 'pyenum';
    @enumeration export class E extends Enum<typeof E> {
      ${lines(20, (m) => `static readonly M${e}_${m} = E.member(${m});`)}
    }
    ${uses(e)}`;
  const defined = (e) => `import { defineEnum, Enum } from 'pyenum';
    export class E extends defineEnum<E>()(Enum, ${table(e, 20)}) {}
    ${uses(e)}`;
  const native = (e) => `export enum E { ${lines(20, (m) => `M${e}_${m} = ${m},`)} }
    export const value: number = E.M${e}_1;
    export function use(e: E): number { switch (e) { ${cases(e, (name) => `E.${name}`)} } }`;
  const enumPlus = (e) => `import { Enum } from 'enum-plus';
    export const E = Enum(${table(e, 20)});
    export const value: number = E.M${e}_1;
    export function use(e: typeof E.valueType): number { switch (e) { ${cases(e, (name) => `E.${name}`)} } }`;
  const zod = (e) => `import * as z from 'zod';
    export const E = z.enum(${table(e, 20)});
    export const value: number = E.enum.M${e}_1;
    export function use(e: z.infer<typeof E>): number { switch (e) { ${cases(e, (name) => `E.enum.${name}`)} } }`;
  const forms = {
    'native enums': native,
    'enum-plus': enumPlus,
    'z.enum': zod,
    defineEnum: defined,
    statics: long,
  };
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'node16',
    types: [],
  };
  const projects = Object.values(forms).map((write, i) => {
    const project = `${folder}/${i}`;
    mkdirSync(project);
    writeFileSync(`${project}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    for (let e = 0; e < 300; e++) writeFileSync(`${project}/e${e}.ts`, write(e));
    return project;
  });
  const timesOn = (tsc) =>
    bestOfEach(
      5,
      projects.map((project) => () => time(() => node(tsc, '-p', project))),
    );
  return {
    forms: Object.keys(forms),
    compilers: COMPILERS.map(([version, tsc]) => ({ version, times: timesOn(tsc) })),
  };
}

mkdirSync('.tmp', { recursive: true });
const folder = mkdtempSync('.tmp/bench-');
try {
  const [tenth, all] = [20, 200].map((used) => declaring(folder, used));
  console.log(JSON.stringify({ tenth, all, checking: checking(folder) }));
} finally {
  rmSync(folder, { recursive: true });
}
