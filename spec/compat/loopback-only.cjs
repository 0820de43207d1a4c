// Preloaded into Next, whose development server would look for a newer version of itself.
const { fetch } = globalThis;
globalThis.fetch = (input, options) => {
  const { hostname } = new URL(input.url ?? input);
  const isLocal = ['', '127.0.0.1', 'localhost', '[::1]'].includes(hostname);
  return isLocal ? fetch(input, options) : Promise.reject(new Error(`${hostname} is not local`));
};
