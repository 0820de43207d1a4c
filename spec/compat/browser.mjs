// Serves a script under a Content Security Policy that forbids eval, runs it in headless Chromium,
// and prints what it logs. The script ends by logging "end".
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { launch } from './chromium.mjs';

const server = createServer((request, response) => {
  const script = request.url === '/main.js';
  response.writeHead(200, {
    'content-type': `text/${script ? 'javascript' : 'html'}; charset=utf-8`,
    'content-security-policy': "default-src 'none'; script-src 'self'; style-src 'unsafe-inline'",
    // SharedArrayBuffer needs these two.
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  });
  response.end(
    script ? readFileSync(process.argv[2]) : '<body><script type="module" src="/main.js"></script>',
  );
});
await once(server.listen(0, '127.0.0.1'), 'listening');

const browser = await launch();
try {
  const page = await browser.newPage();
  const ended = new Promise((resolve, reject) => {
    page.on('pageerror', reject);
    page.on('console', (message) => {
      if (message.text() === 'end') resolve();
      else if (message.type() === 'log') console.log(message.text());
    });
    setTimeout(() => reject(new Error('the script did not end')), 60_000).unref();
  });
  await Promise.all([ended, page.goto(`http://127.0.0.1:${server.address().port}/`)]);
} finally {
  await browser.close();
  server.close();
}
