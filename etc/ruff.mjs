// Checks all Python with Ruff, and its layout too. With --write, it corrects the layout.
// Ruff's package on npm has no command and reads no configuration file, so both are here.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { PositionEncoding, Workspace } from '@astral-sh/ruff-wasm-nodejs';

const RULES = ['E', 'W', 'F', 'I', 'B', 'C4', 'UP', 'SIM', 'RET', 'PIE', 'RUF100'];

const workspace = (select) =>
  new Workspace(
    {
      'line-length': 100,
      'target-version': 'py39',
      // ANN401 forbids `Any`, which is the honest type of some of `enum`'s private parts.
      lint: { select, ignore: ['ANN401'], isort: { 'known-first-party': ['pyenum_port'] } },
    },
    PositionEncoding.Utf16,
  );
const forSpecs = workspace(RULES);
// The source has type annotations. The specs need none.
const forSource = workspace([...RULES, 'ANN']);

const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', '*.py'];
const files = execFileSync('git', listing, { encoding: 'utf8' }).split('\0').filter(existsSync);

function complain(message) {
  console.error(message);
  process.exitCode = 1;
}

for (const file of files) {
  const ruff = file.startsWith('lib/') ? forSource : forSpecs;
  const text = readFileSync(file, 'utf8');
  let formatted = text;
  try {
    formatted = ruff.format(text);
  } catch {
    // Only a syntax error stops the formatter, and the check below names its place.
  }
  const isWritten = formatted !== text && process.argv.includes('--write');
  if (isWritten) writeFileSync(file, formatted);
  else if (formatted !== text) complain(`${file}: not formatted; run node etc/ruff.mjs --write`);
  for (const { start_location: start, code, message } of ruff.check(isWritten ? formatted : text)) {
    complain(`${file}:${start.row}:${start.column}: ${code} ${message}`);
  }
}
