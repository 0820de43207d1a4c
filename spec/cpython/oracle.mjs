// Runs a Python file on CPython 3.14, with the text of a file as the string `INPUT`.
// Writes the value of its last expression to another.
import { readFileSync, writeFileSync } from 'node:fs';
import { loadPyodide } from 'pyodide';

const [script, input, output] = process.argv.slice(2);
const python = await loadPyodide();
python.globals.set('INPUT', readFileSync(input, 'utf8'));
writeFileSync(output, python.runPython(readFileSync(script, 'utf8')));
