// Every place where pyenum departs from CPython on purpose, within what the random definitions
// reach. docs/from-python.md must name each one. `rewrite` turns CPython's answer into the one we
// expect; `explains` accepts a pair of answers that no rewrite connects.

const bothFail = ({ python, pyenum }, error = 'TypeError') =>
  python?.error === error && pyenum?.error === error;
const says = (answer, pattern) => pattern.test(answer?.message ?? '');
const reword = (change) => (found) =>
  found.python?.error && found.pyenum?.error
    ? { ...found.python, message: change(found.python.message, found) }
    : undefined;
const declares = (spec, test) =>
  spec.members.some((member) => 'value' in member && test(member.value));
const hasNegative = (spec) => declares(spec, (value) => value.int?.startsWith('-'));
const isNamedBit = (member) => member?.name && /^10*$/.test(BigInt(member.value.int).toString(2));

export const differences = [
  {
    title: 'Tuples are arrays',
    reason: 'Values other than integers and strings use JavaScript’s spelling.',
    rewrite: ({ python }) =>
      python &&
      JSON.parse(JSON.stringify(python), (key, text) =>
        key === 'repr' || key === 'message'
          ? text
              .replace(/(?<=^|: |increment )\(((?:-?\d+|'[ab]'|, )*),?\)/g, '[$1]')
              .replaceAll("'tuple'", "'Array'")
          : text,
      ),
  },
  {
    title: 'A `KeyError` names the enum',
    reason: 'A bare name says too little in a JavaScript stack trace.',
    rewrite: reword((message, { topic }) =>
      topic === 'fromName' ? `${message} is not a member of E` : message,
    ),
  },
  {
    title: 'Messages name no Python API',
    reason: 'Those names do not exist here.',
    rewrite: reword((message) =>
      message
        .replace('_missing_', 'missing')
        .replace('instead of None', 'instead of undefined')
        .replace(' [use enum.show_flag_values(value) for details]', '')
        .replace(/has no members; specify .*/, 'has no members defined'),
    ),
  },
  {
    title: 'Misuse gets advice',
    reason: 'After CPython’s text comes the fix. Failed lookups and `verify` have none to add.',
    rewrite: reword((message, { topic, pyenum }) =>
      !/fromValue|fromName|verify/.test(topic) && pyenum.message.startsWith(`${message}; `)
        ? pyenum.message
        : message,
    ),
  },
  {
    title: 'A class without members says how to declare one',
    reason: 'A field with a plain value is a member in Python, and is none here.',
    rewrite: reword((message, { spec, topic, pyenum }) =>
      spec.members.length === 0 &&
      (topic === 'fromName' || pyenum.message.startsWith(message)) &&
      says(pyenum, /has no members defined; declare each/)
        ? pyenum.message
        : message,
    ),
  },
  {
    title: 'There is no `NameError`',
    reason: 'A taken name is the same TypeError from `addAlias` as from `create`.',
    explains: ({ python, pyenum }) =>
      python?.error === 'NameError' && says(pyenum, /already defined as/),
  },
  {
    title: '`UniqueEnum` stops at the first duplicate',
    reason: 'It refuses each alias as it is made. `@unique` lists them all.',
    explains: (found) =>
      found.spec.base === 'UniqueEnum' &&
      found.topic === 'define' &&
      says(found.pyenum, /^duplicate/) &&
      found.python?.message.startsWith(found.pyenum.message.split(';')[0]),
  },
  {
    title: '`IntEnum` converts nothing',
    reason: "CPython passes the value to int(), so that '1' becomes 1. Here a string is a mistake.",
    explains: ({ spec, topic, pyenum }) =>
      topic === 'define' &&
      spec.base === 'IntEnum' &&
      declares(spec, (value) => typeof value === 'string') &&
      says(pyenum, /is not an integer/),
  },
  {
    title: '`auto()` does not sort',
    reason:
      'After values that are no numbers it fails as CPython does, but may word it the other way.',
    explains: (found) =>
      bothFail(found) &&
      says(found.python, /^unable to/) &&
      says(found.pyenum, /^unable to/) &&
      declares(found.spec, (value) => value.tuple || /[\ud800-\udfff]/.test(value)),
  },
  {
    title: '`verify` is strict about types',
    reason: "CPython's result on other values is an accident of its arithmetic.",
    explains: ({ spec, topic, pyenum }) =>
      topic === 'verify' &&
      !spec.base.endsWith('Flag') &&
      (spec.check === 'named-flags' ? pyenum === true : says(pyenum, /is not an integer/)),
  },
  {
    title: 'A bigint is text in JSON',
    reason: 'JSON.parse would round the number.',
    explains: ({ topic, python, pyenum }) =>
      topic === 'json' && (pyenum === python.int || says(pyenum, /no JSON of its own/)),
  },
  {
    title: 'Native `<` sees one operand at a time',
    reason: 'It cannot name both types in its error, or refuse a pair, and it orders UTF-16 units.',
    explains: (found) => {
      const { spec, topic, python, pyenum } = found;
      if (topic !== '<') return false;
      if (bothFail(found)) return true;
      if (spec.base === 'OrderedEnum' && (python.error || pyenum.error)) return true;
      return declares(spec, (value) => typeof value === 'string' && /[\ud800-\udfff]/.test(value));
    },
  },
  {
    title: 'Iterating a flag never fails',
    reason: 'For bits without a name, and negative members, CPython gives None or an error.',
    explains: ({ topic, python, pyenum }) => {
      if (topic !== 'iterate' || !Array.isArray(pyenum)) return false;
      if (python.error) return says(python, /_sort_order_|not a positive integer/);
      const singles = new Set(python.filter(isNamedBit).map((member) => member.name));
      return python.length > pyenum.length && pyenum.every((member) => singles.has(member.name));
    },
  },
  {
    title: '`has` on a flag agrees with `fromValue`',
    reason: 'CPython calls the hook directly, even on a flag with no members or for a known value.',
    explains: ({ spec, topic }) =>
      topic === 'has' &&
      spec.base.endsWith('Flag') &&
      (spec.missing ||
        !spec.members.length ||
        (spec.boundary === 'eject' && (hasNegative(spec) || spec.addValueAlias))),
  },
  {
    title: 'Negative members and `conform`',
    reason: 'A result that stays negative depends on what is cached, in CPython as here.',
    explains: ({ spec, python, pyenum }) =>
      spec.boundary === 'conform' &&
      hasNegative(spec) &&
      [python, pyenum].some((answer) => answer?.value?.int.startsWith('-')),
  },
];
