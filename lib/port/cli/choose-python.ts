/* A real Python comes first. Pyodide runs where there is none, or where its age would stop the run. */
import { Failure } from '../failure.js';
import { findPyodide, INSTALL_PYODIDE, type Pyodide } from '../run/find-pyodide.js';
import { findPython, unusedEnvironments, namesCommand } from '../run/find-python.js';
import type { ProjectReport } from '../run/report.js';
import { runPython, type PythonRequest } from '../run/run-python.js';

/** `expected` is as for `runPython`. `isEnough` tells whether the run can go on with a report. */
export async function readProject(
  request: PythonRequest,
  expected: string[],
  isEnough: (project: ProjectReport) => boolean,
  tell: (line: string) => void,
): Promise<ProjectReport> {
  async function runOn({ command, version }: Pyodide, reason?: string): Promise<ProjectReport> {
    if (reason) tell(`using Pyodide (Python ${version}), since ${reason}`);
    return { ...(await runPython(command, request, expected)), isFromPyodide: true };
  }

  const chosen = request.python;
  if (chosen === 'pyodide' && namesCommand(chosen)) {
    const pyodide = findPyodide();
    if (!pyodide) throw new Failure(`--python pyodide needs Pyodide; run ${INSTALL_PYODIDE}`);
    return runOn(pyodide);
  }

  const python = findPython(chosen, request.targets);
  if (!python.command) {
    const problem = `${python.reason}; install Python 3.9 or later, or name one with --python`;
    if (chosen) throw new Failure(problem);
    const pyodide = findPyodide();
    if (!pyodide) throw new Failure(`${problem}, or run ${INSTALL_PYODIDE}`);
    return runOn(pyodide, python.reason);
  }

  if (python.reason) tell(`warning: ${python.reason}; using ${python.command[0]} instead`);
  for (const each of chosen ? [] : unusedEnvironments(python.command[0]!, request.targets)) {
    tell(
      `warning: a run has one Python, so ${each} is not used; if enums need it, port them apart`,
    );
  }
  const project = await runPython(python.command, request, expected);
  if (chosen || !project.oldPython || isEnough(project)) return project;
  const { running, required, file } = project.oldPython;
  const pyodide = findPyodide();
  if (!pyodide || !isNewer(pyodide, running)) return project;
  return runOn(
    pyodide,
    `Python ${running} cannot port every enum, and ${file} requires ${required}`,
  );
}

/** What to add to "name a newer one with --python", where Pyodide would help. */
export function offerPyodide(running: string): string {
  const pyodide = findPyodide();
  if (pyodide) return isNewer(pyodide, running) ? ', such as --python pyodide' : '';
  return `, or run ${INSTALL_PYODIDE} and use --python pyodide`;
}

const isNewer = ({ version }: Pyodide, other: string): boolean =>
  version.localeCompare(other, 'en', { numeric: true }) > 0;
