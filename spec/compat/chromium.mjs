import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Headless, and with no traffic of its own. */
export function launch() {
  const executablePath =
    process.env.PYENUM_CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find(existsSync);
  if (!executablePath) {
    throw new Error('found no chromium on the PATH; install it, or set PYENUM_CHROMIUM');
  }
  const args = `--disable-gpu --disable-quic --no-first-run --disable-background-networking
    --disable-component-update --disable-sync`;
  return chromium.launch({ executablePath, args: args.split(/\s+/) });
}
