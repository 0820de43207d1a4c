// Checks the API reports in this folder against the build. With --update, rewrites them.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor';

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));

for (const [subpath, { types }] of Object.entries(manifest.exports)) {
  if (!types) continue;
  const config = ExtractorConfig.prepare({
    packageJsonFullPath: resolve('package.json'),
    configObjectFullPath: undefined,
    configObject: {
      projectFolder: resolve('.'),
      mainEntryPointFilePath: resolve(types.default),
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { target: 'es2022', module: 'node16', strict: true, types: [] },
          files: [types.default],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: subpath.replace('.', 'pyenum').replace('/', '-'),
        reportFolder: resolve('etc'),
        reportTempFolder: resolve('.tmp'),
        // Programs depend on the shape of the unexported types too, so the main report shows them.
        includeForgottenExports: subpath === '.',
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: {
          default: { logLevel: 'warning' },
          'ae-forgotten-export': { logLevel: 'none' },
          'ae-missing-release-tag': { logLevel: 'none' },
          'ae-undocumented': { logLevel: 'none' },
        },
      },
    },
  });
  const { succeeded } = Extractor.invoke(config, { localBuild: process.argv.includes('--update') });
  if (!succeeded) process.exitCode = 1;
}
