// `npm run bench`. Every measurement has a process to itself, so that none trains V8 for another.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { contenders } from './contenders.mjs';
import { workloads } from './workloads.mjs';

const PROCESSES = 5;

function measure(script, args, flags = []) {
  const command = [...flags, `${import.meta.dirname}/${script}`, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

const memory = (args, ...flags) => measure('memory.mjs', args, ['--expose-gc', ...flags]);
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const verdict = (met) => (met ? 'met' : 'missed');

function header(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

function speed() {
  const names = Object.keys(contenders);
  header('ns per operation', ...names, 'Ratio to fastest peer', 'Target');
  for (const [key, { title, job, target }] of Object.entries(workloads)) {
    const times = names.map((name) => {
      const ways = contenders[name].lacks?.includes(key) ? [] : (contenders[name][job] ?? []);
      const timeOf = (way) =>
        Math.min(
          ...Array.from({ length: PROCESSES }, () => measure('speed.mjs', [key, name, way])),
        );
      return Math.min(...ways.map(timeOf));
    });
    const ratio = times[0] / Math.min(...times.filter((_, i) => contenders[names[i]].peer));
    const cells = times.map((ns) => (ns < Infinity ? ns.toFixed(1) : ''));
    row(title, ...cells, ratio.toFixed(2), `${target}, ${verdict(ratio <= target)}`);
  }
}

function scaling() {
  header('Expression', 'Bytes allocated per operation');
  // The last one does allocate, which shows that the method can tell.
  for (const code of ['a.or(b).has(b)', 'E.members()', 'a.name', 'a.value', 'E.names()']) {
    row(code, memory(['allocation', code], '--min-semi-space-size=128').toFixed(1));
  }

  header(
    'Declaring auto() members',
    '10,000 (ms)',
    '100,000 (ms)',
    'Ratio',
    'Target',
    'Bytes each',
  );
  for (const base of ['Enum', 'IntEnum', 'StrEnum', 'OrderedEnum', 'UniqueEnum']) {
    const { small, large, bytes } = memory(['declaring', base]);
    const ratio = large / small;
    row(
      base,
      small.toFixed(0),
      large.toFixed(0),
      ratio.toFixed(1),
      `15, ${verdict(ratio <= 15)}`,
      bytes.toFixed(0),
    );
  }

  header('Members with array values', 'ns per fromValue');
  for (const count of [10, 1000, 100_000]) row(count, memory(['arrays', count]).toFixed(0));

  const { megabytes, identical } = memory(['dropped']);
  console.log(
    `\nA million IntFlag values, dropped: ${megabytes.toFixed(1)} MB retained ` +
      `(20, ${verdict(megabytes < 20)}). Those still referenced keep their identity: ${identical}.`,
  );
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
speed();
scaling();

const { check, port } = measure('tools.mjs', []);
console.log(`TypeScript checks 2,000 members in ${check.toFixed(1)} s.`);
console.log(`pyenum port writes 10,000 members in ${port.toFixed(1)} s.`);
