/* Which package a declaration belongs to. */
import { dirname } from 'node:path';
import ts from 'typescript';

/** Stands for the package of what JavaScript, a browser or a runtime gives with no import. */
export const GLOBALS = 'globalThis';

/** Packages that describe a runtime. */
const RUNTIMES =
  /^(node|web|bun|bun-types|deno|undici-types|@cloudflare\/workers-types|@typescript\/lib-.*)$/;

const namesByFolder = new Map<string, string | undefined>();

function manifestNameIn(folder: string): string | undefined {
  if (!namesByFolder.has(folder)) {
    const { config } = ts.readConfigFile(`${folder}/package.json`, ts.sys.readFile);
    namesByFolder.set(folder, typeof config?.name === 'string' ? config.name : undefined);
  }
  return namesByFolder.get(folder);
}

function nearestNameAbove(path: string): string | undefined {
  const folder = dirname(path);
  return folder === path ? undefined : (manifestNameIn(folder) ?? nearestNameAbove(folder));
}

/** The manifest knows the name of a package that is linked, or installed under an alias. */
function packageAt(path: string): string {
  const installed = /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path);
  const name = installed ? (manifestNameIn(installed[0]) ?? installed[1]) : nearestNameAbove(path);
  return (name ?? '').replace(/^@types\/(.+)__/, '@$1/').replace(/^@types\//, '');
}

const packagesByFile = new WeakMap<ts.SourceFile, string>();

const programs = new WeakSet<ts.Program>();

/** Only the compiler knows its own declaration files, as it may be installed under any name. */
export function noteStandardLibrary(program: ts.Program): void {
  if (programs.has(program)) return;
  programs.add(program);
  for (const file of program.getSourceFiles()) {
    if (program.isSourceFileDefaultLibrary(file)) packagesByFile.set(file, GLOBALS);
  }
}

function packageOfFile(file: ts.SourceFile): string {
  if (!packagesByFile.has(file)) packagesByFile.set(file, packageAt(file.fileName));
  return packagesByFile.get(file)!;
}

/** The `a` of `a/b`, and the `@a/b` of `@a/b/c`. */
export function packageOfSpecifier(specifier: string): string {
  return /^(@[^/]+\/)?[^/]*/.exec(specifier)![0];
}

/** The package that `declare module 'name'` around the node describes. */
function declaredModuleOf(node: ts.Node): string | undefined {
  const block = ts.findAncestor(
    node,
    (each): each is ts.ModuleDeclaration =>
      ts.isModuleDeclaration(each) &&
      (ts.isStringLiteral(each.name) || each.name.text === 'global'),
  );
  if (!block || !ts.isStringLiteral(block.name) || block.name.text.startsWith('.')) {
    return undefined;
  }
  return packageOfSpecifier(block.name.text);
}

/** Gives `qs` for `@types/qs`, and `node:util` for that module of `@types/node`. */
export function packageOf(declaration: ts.Node): string {
  const name = packageOfFile(declaration.getSourceFile());
  const module = declaredModuleOf(declaration);
  if (module && name === 'node') return `node:${module.replace(/^node:/, '')}`;
  return module ?? (RUNTIMES.test(name) && isInstalled(declaration) ? GLOBALS : name);
}

function isInstalled(declaration: ts.Node): boolean {
  return declaration.getSourceFile().fileName.includes('/node_modules/');
}

export function isFromPyenum(declaration: ts.Node): boolean {
  const file = declaration.getSourceFile();
  return file.isDeclarationFile && packageOfFile(file) === 'pyenum';
}

/** Whether it is other people's code. The packages of a workspace are the user's own. */
export function isForeign(declaration: ts.Node): boolean {
  return (
    isInstalled(declaration) ||
    isFromPyenum(declaration) ||
    packageOfFile(declaration.getSourceFile()) === GLOBALS ||
    declaredModuleOf(declaration) !== undefined
  );
}
