// Milliseconds to load a package in a new process, once the loader itself has been used.
const load = module.require.bind(module);
load('tslib');
const start = performance.now();
load(process.argv[2]);
console.log(JSON.stringify(performance.now() - start));
