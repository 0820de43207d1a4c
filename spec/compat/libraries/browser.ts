// Runs in Chromium. What it logs is checked by the spec.
import { html, render } from 'lit';
import { Bits, Priority, Role } from './enums.js';

const log = (value: unknown) => console.log(JSON.stringify(value));
const next = (target: EventTarget, type: string) =>
  new Promise<Event>((resolve) => target.addEventListener(type, resolve));

window.postMessage(Priority.LOW); // reported
log(((await next(window, 'message')) as MessageEvent).data);

history.pushState(Priority.HIGH, ''); // reported
log(history.state);

const opening = indexedDB.open('test');
await next(opening, 'upgradeneeded');
const store = opening.result.createObjectStore('members');
store.add(Priority.NORMAL, 1); // reported
store.put(Priority.HIGH, 2); // reported
const all = store.getAll();
await next(all, 'success');
log(all.result);

const flag = Bits.A;
render(html`<p title="a > ${flag}" .flag=${flag}>${Role.ADMIN}</p>`, document.body);
log([document.querySelector('p')?.title, document.body.textContent]);
try {
  render(html`<p title="a">${flag}</p>`, document.createElement('div')); // reported
} catch (error) {
  log(String(error));
}
console.log('end');
