// Checks the API reports in this folder against the build. With --update, rewrites them.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

/** The entries whose types each other entry may name. Their reports are checked first. */
function entriesBelow(subpath) {
  if (subpath === '.') return [];
  return subpath === './zod' ? ['pyenum', 'pyenum-extras'] : ['pyenum'];
}

function isExportedBy(entry, { text }) {
  const name = /"(\w+)"/.exec(text)?.[1];
  const declaration = new RegExp(`^(export )?(type|interface|class|function) ${name}\\b`, 'm');
  return declaration.test(readFileSync(`etc/${entry}.api.md`, 'utf8'));
}

for (const [subpath, { types }] of Object.entries(manifest.exports)) {
  if (!types) continue;
  // API Extractor cannot read the `export =` that the plugin has for `require`.
  const entry = subpath === './eslint' ? types.import : types.default;
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(entry),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'es2022', module: 'node16', strict: true, types: [] },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: subpath.replace('.', 'pyenum').replace('/', '-'),
        reportFolder: resolve('etc'),
        reportTempFolder: resolve('.tmp'),
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: {
          default: { logLevel: 'warning' },
          'ae-forgotten-export': { logLevel: 'error' },
          'ae-missing-release-tag': { logLevel: 'none' },
          'ae-undocumented': { logLevel: 'none' },
        },
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, {
    localBuild: process.argv.includes('--update'),
    messageCallback(message) {
      if (message.messageId !== 'ae-forgotten-export') return;
      if (entriesBelow(subpath).some((each) => isExportedBy(each, message)))
        message.logLevel = 'none';
    },
  });
  if (!succeeded) process.exitCode = 1;
}
