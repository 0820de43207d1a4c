// The enums that are measured, and the inputs that they get.
const WORDS = `pending active paused blocked queued running failed retried
  shipped billed refunded closed draft review merged archived`.split(/\s+/);

/** A small seeded generator of integers below `limit`. */
export function seeded(seed) {
  return (limit) => ((seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) >>> 8) % limit;
}

/** `pairs(id)` defines one enum. Each id has its own names, and so its own hidden class. */
function subject(base, count, valueOf) {
  const pairs = (id) => {
    const random = seeded(id + 1);
    return Array.from({ length: count }, (_, i) => {
      const word = WORDS[i % WORDS.length] + (i < WORDS.length ? '' : i);
      return [`${word.toUpperCase()}_${id}`, valueOf(i, `${word}${id}`, random)];
    });
  };
  return { base, pairs };
}

export const subjects = {
  small: subject('Enum', 16, (i) => i + 1),
  sparse: subject('Enum', 16, (i, _, random) => i * 1e6 + random(1e6)),
  strings: subject('Enum', 16, (_, word) => word),
  arrays: subject('Enum', 16, (i, word) => [i, word]),
  ordered: subject('IntEnum', 16, (i) => i + 1),
  orderedStrings: subject('StrEnum', 16, (_, word) => word),
  open: subject('OpenEnum', 16, (_, word) => word),
  flags: subject('Flag', 8, (i) => 2 ** i),
  intFlags: subject('IntFlag', 8, (i) => 2 ** i),
  flags28: subject('Flag', 28, (i) => 2 ** i),
  flags48: subject('Flag', 48, (i) => 1n << BigInt(i)),
  flags64: subject('Flag', 64, (i) => 1n << BigInt(i)),
};

const pick = (pairs, random) => pairs[random(pairs.length)];
const near = (input) => (typeof input === 'number' ? input + 1000 : `${input}x`);

/** Each draws one input. Where `isOperand` is set, pyenum gets the member for it. */
export const inputs = {
  values: { draw: (pairs, random) => pick(pairs, random)[1] },
  wrongValues: { draw: (pairs, random) => near(pick(pairs, random)[1]) },
  names: { draw: (pairs, random) => pick(pairs, random)[0] },
  wrongNames: { draw: (pairs, random) => near(pick(pairs, random)[0]) },
  looseNames: { draw: (pairs, random) => ` ${pick(pairs, random)[0].toLowerCase()} ` },
  bits: { draw: (_, random) => random(256) },
  members: { draw: (pairs, random) => pick(pairs, random)[1], isOperand: true },
  combinations: { draw: (_, random) => random(256), isOperand: true },
};
