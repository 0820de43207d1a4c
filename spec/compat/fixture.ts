import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const readFixture = (name) => readFileSync(join(__dirname, 'fixture', name), 'utf8');

/** A file of one of the packages that this folder installs. */
export const tool = (path) => join(__dirname, 'node_modules', path);

/** The same program without decorators: each becomes a call in a static block at the class's end. */
export function withoutDecorators(source) {
  return source.replace(/((?:^@.*\n)+)((?:export )?class [^]*?)^}/gm, (_, decorators, body) => {
    const calls = decorators
      .trim()
      .split('\n')
      .map((line) => `${line.slice(1)}(this);`);
    return `${body}  static { ${calls.join(' ')} }\n}`;
  });
}
