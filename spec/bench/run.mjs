// `npm run bench`. Every measurement has a process to itself, so that none trains V8 for another.
// With arguments, it times only the operations whose titles contain one of them.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { contenders } from './contenders.mjs';
import { growth } from './port.mjs';
import { groups } from './workloads.mjs';

const PROCESSES = 3;

function measure(script, args, flags = []) {
  const command = [...flags, `${import.meta.dirname}/${script}`, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8' }));
}

const memory = (args, ...flags) => measure('memory.mjs', args, ['--expose-gc', ...flags]);
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function header(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

const bestOf = (count, measurement) => Math.min(...Array.from({ length: count }, measurement));

/** Each contender with its fastest way, in nanoseconds. */
function timesOf({ title, ways }) {
  return Object.entries(ways).map(([name, way]) => {
    const times = [way]
      .flat()
      .map((code) => bestOf(PROCESSES, () => measure('speed.mjs', [title, name, code])));
    return { name, ns: Math.min(...times) };
  });
}

const figure = (ns) => (ns < 100 ? ns.toFixed(1) : Math.round(ns).toLocaleString('en'));

function speed(filters) {
  for (const [group, all] of Object.entries(groups)) {
    const chosen = all.filter(
      ({ title }) => !filters.length || filters.some((text) => title.includes(text)),
    );
    if (chosen.length) header(group, 'ns', 'Ratio', 'Peers, fastest first (ns)');
    for (const workload of chosen) {
      const [ours, ...others] = timesOf(workload);
      others.sort((a, b) => a.ns - b.ns);
      const peer = others.find(({ name }) => !contenders[name].isFloor);
      const listed = others.map(({ name, ns }) => `${name} ${figure(ns)}`).join(', ');
      row(workload.title, figure(ours.ns), peer ? (ours.ns / peer.ns).toFixed(2) : '', listed);
    }
  }
}

function loading() {
  const [ours, peer] = ['pyenum', 'enum-plus'].map((name) =>
    bestOf(20, () => measure('load.cjs', [name])),
  );
  header('require', 'ms', 'Ratio', 'enum-plus (ms)');
  row('pyenum', ours.toFixed(1), (ours / peer).toFixed(2), peer.toFixed(1));
}

function scaling() {
  header('Expression', 'Bytes allocated per operation');
  // The last one does allocate, which shows that the method can tell.
  for (const code of ['a.or(b).has(b)', 'E.members()', 'a.name', 'a.value', 'E.names()']) {
    row(code, memory(['allocation', code], '--min-semi-space-size=128').toFixed(1));
  }

  header('Declaring auto() members', '10,000 (ms)', '100,000 (ms)', 'Ratio', 'Bytes each');
  for (const base of ['Enum', 'IntEnum', 'StrEnum', 'OrderedEnum', 'UniqueEnum']) {
    const { small, large, bytes } = memory(['declaring', base]);
    const ratio = large / small;
    row(base, small.toFixed(0), large.toFixed(0), ratio.toFixed(1), bytes.toFixed(0));
  }

  header('Members with array values', 'ns per fromValue');
  for (const count of [10, 1000, 100_000]) row(count, memory(['arrays', count]).toFixed(0));

  header('Size', 'formatTable of a non-ASCII cell (ms)', 'unregister of every member (ms)');
  for (const size of [10_000, 100_000])
    row(size, ...memory(['growth', size]).map((ms) => ms.toFixed(0)));

  const { megabytes, identical } = memory(['dropped']);
  console.log(
    `\nA million IntFlag values, dropped: ${megabytes.toFixed(1)} MB retained. ` +
      `Those still referenced keep their identity: ${identical}.`,
  );
}

function application() {
  const { tenth, all, checking } = measure('application.mjs', []);
  header('A large application', 'Long form (ms)', 'Ratio', 'defineEnum (ms)', 'Ratio', 'Peer (ms)');
  for (const [title, peer, [long, defined, theirs]] of [
    ['declaring 200 enums of 10 members, and using a tenth', 'enum-plus', tenth],
    ['the same, using all', 'enum-plus', all],
  ]) {
    const cells = [long, defined].flatMap((ms) => [figure(ms), (ms / theirs).toFixed(2)]);
    row(title, ...cells, `${peer} ${figure(theirs)}`);
  }

  const { forms, compilers } = checking;
  const columns = compilers.flatMap(({ version }) => [`TypeScript ${version} (ms)`, 'Ratio']);
  header('tsc on 300 files with an enum of 20 members', ...columns);
  forms.forEach((form, i) => {
    const cells = compilers.flatMap(({ times }) => [
      figure(times[i]),
      (times[i] / times[0]).toFixed(2),
    ]);
    row(form, ...cells);
  });
}

function unions() {
  const { whole, checking } = measure('unions.mjs', []);
  header(
    'match, lt, isOneOf, toPlain and zodSchema',
    '25 members (ms)',
    '250 members (ms)',
    'Ratio',
  );
  for (const [title, [small, large]] of [
    ['tsc', whole],
    ['its check alone', checking],
  ]) {
    row(title, figure(small), figure(large), (large / small).toFixed(2));
  }
}

function tools() {
  const { check, port, project, importing, parsing } = measure('tools.mjs', []);
  console.log(`TypeScript checks 2,000 members in ${check.toFixed(1)} s.`);
  console.log(`pyenum port writes 10,000 members in ${port.toFixed(1)} s.`);
  console.log(
    `It ports 1,000 modules in ${project.toFixed(2)} s. Importing the 50 with enums takes ${importing.toFixed(2)} s.`,
  );
  console.log(`Where those 50 cannot be imported: ${parsing}.`);
}

function port() {
  header('pyenum port', 'At this size', 'At ten times the size');
  for (const cells of growth()) row(...cells);
}

const filters = process.argv.slice(2);
console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0].model}`);
speed(filters);
for (const section of [loading, application, unions, scaling, tools, port]) {
  if (!filters.length || filters.includes(section.name)) section();
}
