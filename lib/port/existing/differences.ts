const SHOWN = 40;

/** The lines to remove and to add, with their numbers. At a mismatch, skips to the nearer match. */
export function differences(before: string, after: string): string[] {
  const [old, fresh] = [before ? before.split('\n') : [], after.split('\n')];
  const distance = (lines: string[], from: number, line: string | undefined): number => {
    const at = line === undefined ? -1 : lines.indexOf(line, from);
    return at < 0 ? Infinity : at - from;
  };
  const shown: string[] = [];
  for (let i = 0, j = 0; i < old.length || j < fresh.length;) {
    if (old[i] === fresh[j]) {
      i++;
      j++;
    } else if (shown.length === SHOWN) {
      return [...shown, '...'];
    } else if (i < old.length && distance(old, i, fresh[j]) <= distance(fresh, j, old[i])) {
      shown.push(`- ${i + 1}: ${old[i++]}`);
    } else {
      shown.push(`+ ${j + 1}: ${fresh[j++]}`);
    }
  }
  return shown;
}
