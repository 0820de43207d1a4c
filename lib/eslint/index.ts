// First, since the other modules use the compiler as they load.
import './compiler-version.js';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exhaustiveSwitch } from './rules/exhaustive-switch.js';
import { noMistreatedMember } from './rules/no-mistreated-member.js';
import { noNativeIdiom } from './rules/no-native-idiom.js';
import { noTruthyMember } from './rules/no-truthy-member.js';
import { noUncheckedCast } from './rules/no-unchecked-cast.js';
import { noUntypedMember } from './rules/no-untyped-member.js';
import { sealedClass } from './rules/sealed-class.js';

const PACKAGE = dirname(require.resolve('pyenum/package.json'));

/** ESLint's cache goes by it. */
const { version } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));

const recommended = {
  'exhaustive-switch': exhaustiveSwitch,
  'no-truthy-member': noTruthyMember,
  'no-unchecked-cast': noUncheckedCast,
  'no-native-idiom': noNativeIdiom,
  'sealed-class': sealedClass,
  'no-mistreated-member': noMistreatedMember,
};
const strict = { ...recommended, 'no-untyped-member': noUntypedMember };

// An editor links each report to its rule, in the manual that is installed with this version.
for (const [name, { meta }] of Object.entries(strict)) {
  meta.docs!.url = `${pathToFileURL(join(PACKAGE, 'docs/linter.md')).href}#${name}`;
}

/**
 * A plugin for ESLint's flat config. It needs typescript-eslint's parser, with type information.
 * `configs.recommended` reports what is nearly always a bug. `configs.strict` also reports what
 * often is one, such as `req.body as Order` or `pool.query<Order>(sql)`.
 */
// The type is spelled out, so that it does not depend on a version of ESLint's own types.
const plugin: {
  readonly meta: { readonly name: string; readonly version: string };
  readonly rules: Record<
    | 'exhaustive-switch'
    | 'no-truthy-member'
    | 'no-unchecked-cast'
    | 'no-native-idiom'
    | 'sealed-class'
    | 'no-mistreated-member'
    | 'no-untyped-member',
    { create(context: object): Record<string, () => void> }
  >;
  readonly configs: Record<
    'recommended' | 'strict',
    { name: string; files: string[]; rules: Record<string, 'error'> }
  >;
} = {
  meta: { name: 'pyenum', version },
  rules: strict,
  configs: {
    recommended: configOf('recommended', recommended),
    strict: configOf('strict', strict),
  },
};

// A setting, and no option of the rules, since the configs' type says that each rule is just 'error'.
Object.assign(plugin.configs.strict, { settings: { pyenum: { strict: true } } });

// Each config holds the plugin itself, so that is added afterwards.
for (const config of Object.values(plugin.configs)) {
  Object.assign(config, { plugins: { pyenum: plugin } });
}

function configOf(name: string, rules: object): typeof plugin.configs.strict {
  return {
    name: `pyenum/${name}`,
    files: ['**/*.{ts,tsx,mts,cts}'],
    rules: Object.fromEntries(Object.keys(rules).map((rule) => [`pyenum/${rule}`, 'error'])),
  };
}

export default plugin;
