/* Stops the plugin from loading, with a reason, under a compiler that lacks the API that it uses. */
import ts from 'typescript';

if (!('SyntaxKind' in ts)) {
  const { version } = ts as { version: string };
  throw new Error(
    `pyenum/eslint needs the API of TypeScript 5.4 to 6, as typescript-eslint does, but found ${version}. ` +
      'To keep both, run: npm install --save-dev typescript@npm:@typescript/typescript6 @typescript/native@npm:typescript@7',
  );
}
