// Runs the compiled samples that it is given, in turn, and names each that fails.
import { pathToFileURL } from 'node:url';

for (const file of process.argv.slice(2)) {
  try {
    await import(pathToFileURL(file));
  } catch (error) {
    console.error(file, error);
    process.exitCode = 1;
  }
}
