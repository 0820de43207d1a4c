import { python } from './snippet';

const IMPORTS = 'import signal, time\nfrom pyenum_port.guards.time_limit import time_limit\n';

test('code that does not come back is stopped', async () => {
  const code = `try:
    with time_limit(1):
        time.sleep(20)
except TimeoutError:
    print("stopped")`;
  expect(await python(IMPORTS + code)).toEqual(['stopped']);
});

test('no alarm is left for the code after the block', async () => {
  const code = 'with time_limit(100):\n    pass\nprint(signal.alarm(0))';
  expect(await python(IMPORTS + code)).toEqual(['0']);
});
