// Lints real files, with real types. A line that ends in `// reported` must be, and no other may. One
// that ends in `// strict` must be too, but not without the setting that `configs.strict` makes.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';

// eslint-disable-next-line @typescript-eslint/no-require-imports
export const pyenum = require('pyenum/eslint');

const OPTIONS = {
  strict: true,
  target: 'es2023',
  module: 'nodenext',
  jsx: 'react-jsx',
  types: ['node'],
  skipLibCheck: true,
  noEmit: true,
};

// Programs share the declaration files, parsed and bound, what those import, and the package.json files.
const declarations = new Map();
const resolutions = new Map();
const manifests = ts.createModuleResolutionCache('/', (path) => path).getPackageJsonInfoCache();

function hostOf(cwd, options) {
  const host = ts.createCompilerHost(options, true);
  const cache = ts.createModuleResolutionCache(cwd, (path) => path, options, manifests);
  return {
    ...host,
    getCurrentDirectory: () => cwd,
    getSourceFile(path, ...rest) {
      if (!/\.d\.[cm]?ts$/.test(path)) return host.getSourceFile(path, ...rest);
      if (!declarations.has(path)) declarations.set(path, host.getSourceFile(path, ...rest));
      return declarations.get(path);
    },
    // The compiler takes a cache only from a host that resolves modules itself.
    getModuleResolutionCache: () => cache,
    resolveModuleNameLiterals: (literals, path, _, __, file) =>
      literals.map((literal) => {
        const mode = ts.getModeForUsageLocation(file, literal, options);
        const key = [path, literal.text, mode, options.module].join();
        if (!resolutions.has(key)) {
          const found = ts.resolveModuleName(
            literal.text,
            path,
            options,
            host,
            cache,
            undefined,
            mode,
          );
          resolutions.set(key, found);
        }
        return resolutions.get(key);
      }),
  };
}

function programOf(cwd, names, compilerOptions) {
  const { options } = ts.convertCompilerOptionsFromJson({ ...OPTIONS, ...compilerOptions }, cwd);
  const paths = names.map((name) => join(cwd, name));
  return ts.createProgram(paths, options, hostOf(cwd, options));
}

/** The JavaScript and the declarations that the compiler makes of a file, by their names. */
export function emit(cwd, name) {
  const written = {};
  const program = programOf(cwd, [name], { noEmit: false, declaration: true });
  const { diagnostics } = program.emit(undefined, (path, text) => (written[basename(path)] = text));
  expect(diagnostics.map(({ messageText }) => messageText)).toEqual([]);
  return written;
}

function errorsIn(program, path) {
  const file = program.getSourceFile(path);
  const errors = [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ];
  return errors.map(
    ({ start, messageText }) =>
      `${file.text.slice(start).split('\n')[0]}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  );
}

/** The text after each fix or suggestion, one at a time. */
export function rewritesOf({ text, messages }) {
  return messages
    .flatMap(({ fix, suggestions = [] }) => fix ?? suggestions.map((each) => each.fix))
    .map(
      ({ range: [start, end], text: inserted }) =>
        text.slice(0, start) + inserted + text.slice(end),
    );
}

/** For each file, its text and messages. `errors` asks the compiler, and `lenient` lints without `strict`. */
export function lint(
  cwd,
  names,
  { config = pyenum.configs.strict, settings = {}, compilerOptions = {} } = {},
) {
  const program = programOf(cwd, names, compilerOptions);
  const languageOptions = { parser, parserOptions: { programs: [program], tsconfigRootDir: cwd } };
  const configs = [config, { languageOptions, settings }];
  const linter = new Linter({ cwd });
  return names.map((name) => {
    const path = join(cwd, name);
    const text = readFileSync(path, 'utf8');
    const messages = linter.verify(text, configs, path);
    const errors = () => errorsIn(program, path);
    const errorsOfRewrites = () => {
      const copies = rewritesOf({ text, messages }).map((rewritten, i) => {
        const copy = name.replace(/(\.d)?\.\w+$/, `-rewrite-${i}$&`);
        writeFileSync(join(cwd, copy), rewritten);
        return copy;
      });
      if (copies.length === 0) return [];
      const all = programOf(cwd, [...names, ...copies], compilerOptions);
      return copies.flatMap((copy) => errorsIn(all, join(cwd, copy)));
    };
    const lenient = () =>
      linter.verify(text, [...configs, { settings: { pyenum: { strict: false } } }], path);
    return { name, text, errors, errorsOfRewrites, messages, lenient };
  });
}

/** A comment such as `// reported: flag` also names the message. Each suggestion must compile. */
export function expectAsMarked({ text, errors, errorsOfRewrites, messages, lenient }) {
  const lines = text.split('\n').map((line) => line.trim());
  const compare = (found, pattern) => ({
    actual: found.map(({ line, messageId, message }) => {
      const source = lines[line - 1];
      const mark = pattern.exec(source);
      return mark && [undefined, messageId].includes(mark[1]) ? source : `${source} (${message})`;
    }),
    marked: lines.filter((line) => pattern.test(line)),
  });
  const all = compare(messages, /\/\/ (?:reported|strict)(?:: (\w+))?$/);
  const certain = compare(lenient(), /\/\/ reported(?:: (\w+))?$/);
  expect({ errors: errors(), reported: all.actual, certain: certain.actual }).toEqual({
    errors: [],
    reported: all.marked,
    certain: certain.marked,
  });
  expect(errorsOfRewrites()).toEqual([]);
}

/** The files must compile, or silence would prove nothing. */
export function expectSilence(cwd, names, options = {}) {
  const complaints = lint(cwd, names, options).flatMap(({ name, errors, messages }) =>
    [...errors(), ...messages.map(({ line, message }) => `${line}: ${message}`)].map(
      (text) => `${name}: ${text}`,
    ),
  );
  expect(complaints).toEqual([]);
}
