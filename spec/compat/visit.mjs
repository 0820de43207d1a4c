// Starts a server on a free loopback port, opens its page in Chromium, takes the steps and prints
// what the page shows: node visit.mjs '{ "command": [...], "steps": [["click", "button"]] }'.
// In the command, PORT stands for the port.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { launch } from './chromium.mjs';

const { command, steps = [], screenshot } = JSON.parse(process.argv[2]);

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return String(port);
}

const PORT = await freePort();
const url = `http://127.0.0.1:${PORT}/`;
const [program, ...args] = command.map((part) => (part === 'PORT' ? PORT : part));
const env = { ...process.env, PORT };
const server = spawn(program, args, { env, detached: true, stdio: ['ignore', 2, 2] });

async function untilServed() {
  for (let tries = 0; tries < 600 && server.exitCode === null; tries++) {
    if (await fetch(url).catch(() => undefined)) return;
    await setTimeout(200);
  }
  throw new Error('the server did not start');
}

const browser = await launch();
try {
  await untilServed();
  const page = await browser.newPage({ viewport: { width: 900, height: 640 } });
  const errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  await page.route(
    (address) => address.hostname !== '127.0.0.1',
    (route) => route.abort(),
  );
  await page.goto(url, { waitUntil: 'networkidle' });
  for (const [action, ...details] of steps) await page[action](...details);
  if (screenshot) await page.screenshot({ path: screenshot });
  console.log(JSON.stringify({ text: await page.innerText('body'), errors }));
} finally {
  await browser.close();
  if (server.exitCode === null) process.kill(-server.pid, 'SIGKILL');
}
