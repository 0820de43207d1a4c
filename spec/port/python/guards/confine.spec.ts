// Each effect is tried freely first, which shows that the spec would notice it.
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { lstatSync, readdirSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { scratch } from '../../../fixtures/scratch';
import { indented, python } from './snippet';

/** What the code prints, and then the reason if it is refused. */
const attempt = (code, guard, cwd) =>
  python(
    `import contextlib, importlib, os, runpy, socket, subprocess, sys, threading
from pyenum_port.guards.confine import SOURCE_MARK, confined
from pyenum_port.guards.refusal import Refusal
TOUCH = [sys.executable, "-c", "open('made', 'w')"]
try:
    with ${guard}:
${indented(code, 2)}
except Refusal as refusal:
    print(refusal.reason)`,
    cwd,
  );
const FREE = 'contextlib.nullcontext()';
const CONFINED = 'confined()';
const STRICT = 'confined(is_strict=True)';

const stateOf = (cwd) =>
  readdirSync(cwd, { recursive: true }).map((name) => {
    const { mode, size, mtimeMs } = lstatSync(join(cwd, name));
    return [name, mode, size, mtimeMs];
  });

describe.each([
  [
    'writes to the disk',
    [
      'open("made", "w")',
      'open("old", "r+").write("longer")',
      'os.write(os.open("old", os.O_WRONLY), b"longer")',
      'os.open("made", os.O_CREAT)',
      'os.open("old", os.O_TRUNC)',
      'os.chmod("old", 0o400)',
      'os.link("old", "made")',
      'os.mkdir("made")',
      'os.remove("old")',
      'os.rename("old", "made")',
      'os.rmdir("empty")',
      'os.symlink("old", "made")',
      'os.truncate("old", 0)',
      'os.utime("old", (0, 0))',
    ],
  ],
  [
    'starts a program',
    [
      'subprocess.run(TOUCH)',
      'os.system("> made")',
      'os.execv(TOUCH[0], TOUCH)',
      'os.waitpid(os.posix_spawn(TOUCH[0], TOUCH, {}), 0)',
      'os.spawnv(os.P_WAIT, TOUCH[0], TOUCH)',
    ],
  ],
  ['opens a connection', ['import sqlite3; sqlite3.connect("made").execute("create table t (a)")']],
])('what %s', (reason, snippets) => {
  test.each(snippets)('%s', async (code) => {
    const cwd = scratch({ old: 'text' });
    await python('import os; os.mkdir("empty")', cwd);
    const before = stateOf(cwd);
    expect([await attempt(code, CONFINED, cwd), stateOf(cwd)]).toEqual([[reason], before]);
    await attempt(code, FREE, cwd);
    expect(stateOf(cwd)).not.toEqual(before);
  });
});

test('a fork is refused before there are two processes', async () => {
  const code = 'child = os.fork()\nos.waitpid(child, 0) if child else os._exit(0)\nprint("forked")';
  expect(await attempt(code, FREE)).toEqual(['forked']);
  expect(await attempt(code, CONFINED)).toEqual(['starts a program']);
});

test('so is the event of os.spawn, which only Windows raises', async () => {
  expect(await attempt('sys.audit("os.spawn")', CONFINED)).toEqual(['starts a program']);
});

describe('on the loopback', () => {
  /** Tries the code confined and then freely. Each try sends its own word, and one must arrive. */
  async function expectOnlyTheFree(server, received, code) {
    await once(server, 'listening');
    const address = `("127.0.0.1", ${server.address().port})`;
    try {
      expect(await attempt(code(address, 'b"confined"'), CONFINED)).toEqual(['opens a connection']);
      await attempt(code(address, 'b"free"'), FREE);
      expect(String(await received)).toBe('free');
    } finally {
      server.close();
    }
  }

  test('no connection reaches a server', async () => {
    const server = createServer().listen(0, '127.0.0.1');
    const received = once(server, 'connection').then(([socket]) => socket.toArray());
    const code = (address, word) => `s = socket.socket()\ns.connect(${address})\ns.send(${word})`;
    await expectOnlyTheFree(server, received, code);
  });

  test('nor does a datagram', async () => {
    const server = createSocket('udp4').bind(0, '127.0.0.1');
    const received = once(server, 'message').then(([message]) => message);
    const code = (address, word) =>
      `socket.socket(type=socket.SOCK_DGRAM).sendto(${word}, ${address})`;
    await expectOnlyTheFree(server, received, code);
  });

  test.each(['socket.socket().bind(("127.0.0.1", 0))', 'socket.getaddrinfo("127.0.0.1", 0)'])(
    '%s is refused',
    async (call) => {
      expect(await attempt(`${call}\nprint("done")`, FREE)).toEqual(['done']);
      expect(await attempt(`${call}\nprint("done")`, CONFINED)).toEqual(['opens a connection']);
    },
  );
});

test('reading, the null device and a file that is open already are allowed', async () => {
  const code = `open(os.devnull, "w").write("x")
open(1, "w", closefd=False).write(open("old").read())`;
  expect(await attempt(code, STRICT, scratch({ old: 'text' }))).toEqual(['text']);
});

test('other threads, and the code after the block, are free', async () => {
  const cwd = scratch({});
  const code = `with confined():
    thread = threading.Thread(target=os.mkdir, args=["beside"])
    thread.start()
    thread.join()
os.mkdir("after")`;
  await attempt(code, FREE, cwd);
  expect(readdirSync(cwd).sort()).toEqual(['after', 'beside']);
});

describe('imports', () => {
  const project = () => scratch({ 'mine.py': 'print("ran")', 'colorsys.py': 'print("ran")' });

  test('the standard library comes before a file of the same name', async () => {
    const code = 'import colorsys\nprint(hasattr(colorsys, "rgb_to_hsv"))';
    expect(await attempt(code, FREE, project())).toEqual(['ran', 'False']);
    expect(await attempt(code, CONFINED, project())).toEqual(['True']);
  });

  test('code from source may not import the project by a call', async () => {
    const code = 'exec("load(\'mine\')", {"load": importlib.import_module, SOURCE_MARK: True})';
    expect(await attempt(code, CONFINED, project())).toEqual(['imports mine by a call']);
  });

  test('other code may, but not when it is strict, in however many blocks', async () => {
    const code = 'try:\n    import mine\nexcept ImportError as error:\n    print(error)';
    expect(await attempt(code, CONFINED, project())).toEqual(['ran']);
    expect(await attempt(code, `${STRICT}, ${CONFINED}`, project())).toEqual([
      "No module named 'mine'",
    ]);
  });

  test('nor may it then run a whole file', async () => {
    const code = 'runpy.run_path("mine.py")';
    expect(await attempt(code, CONFINED, project())).toEqual(['ran']);
    expect(await attempt(code, STRICT, project())).toEqual(['runs all of mine.py']);
  });
});
