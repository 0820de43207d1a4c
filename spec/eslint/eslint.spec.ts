// Jest would load the compiler and parse its libraries again for each spec file, which takes longer
// than a rule's cases do. So they all run from this one. Choose some with `-t no-native-idiom`.
import { readdirSync } from 'node:fs';

const files = readdirSync(__dirname, { recursive: true }).filter((name) =>
  /\.cases\.ts$/.test(name),
);

describe.each(files)('%s', (name) => {
  jest.requireActual(`./${name}`);
});
