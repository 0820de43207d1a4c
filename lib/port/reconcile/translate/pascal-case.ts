/* What --pascal-case calls the members of a plain enum. */
import { Failure } from '../../failure.js';
import type { EnumReport } from '../../run/report.js';

/** `ON_HOLD` is `OnHold`. An underscore stays where a digit would start the name or follow another. */
function pascalCase(name: string): string {
  const words = name.split(/[\s_-]+(?!\d)|(?<=\p{L})[\s_-]+/u).map((word) => {
    const [first = '', ...rest] = word === word.toUpperCase() ? word.toLowerCase() : word;
    return first.toUpperCase() + rest.join('');
  });
  return words.join('') || name;
}

/** By Python's name. An alias may share a name with its own member. */
export function pascalNames({ origin, members }: EnumReport): Map<string, string> {
  const holders = new Map<string, { name: string; member: string }>();
  for (const each of members) {
    const [key, member] = [pascalCase(each.name), 'aliasOf' in each ? each.aliasOf : each.name];
    const other = holders.get(key) ?? { name: each.name, member };
    if (other.member !== member) {
      throw new Failure(
        `--pascal-case would call both ${other.name} and ${each.name} of ${origin} ${key}; ` +
          'rename one in Python, or port that enum to another file without the option',
      );
    }
    holders.set(key, other);
  }
  return new Map([...holders].map(([key, { name }]) => [name, key]));
}
