import type { MacroError } from '../../../pipeline/macro-error.js';
import { isDeclaration } from '../../text/on-demand.js';
import { addedErrors } from './added-errors.js';
import { CannotCheck, type Compiler } from './compiler.js';
import { componentsOf, findConfig, loadCompiler, withReferences } from './projects.js';
import { SourceFile } from './source-file.js';

/** Prints what `tsc` cannot see in a project, and gives the exit status. */
export function check(project: string | undefined): number {
  let compiler: Compiler | undefined;
  try {
    const config = findConfig(project);
    compiler = loadCompiler(config);
    return checkAll(compiler, withReferences(compiler, config));
  } catch (error) {
    // Whatever went wrong, the status must not be one that says "checked".
    const cause = error instanceof CannotCheck ? error.message : (error as Error).stack;
    process.stderr.write(`Cannot check. ${cause}\n`);
    return 2;
  } finally {
    compiler?.close();
  }
}

function checkAll(compiler: Compiler, configs: string[]): number {
  const files = new Map<string, SourceFile>();
  const typeErrors = configs.flatMap((config) => checkProject(compiler, config, files));
  const components = componentsOf(configs).map((path) => new SourceFile(path));

  const mistakes = [...files.values(), ...components].flatMap((file) => file.mistakes);
  // Two projects may share a file.
  const messages = new Set(
    [...mistakes, ...typeErrors]
      .toSorted(byPlace)
      .map(({ loc, message }) => `${loc.file}: ${message}\n\n`),
  );
  const calls = [...files.values()].reduce((sum, file) => sum + file.calls, 0);

  const skipped =
    components.length > 0
      ? `Skipped the types of ${count(components.length, 'component')}, which TypeScript does not read.\n`
      : '';
  const summary = `Checked ${count(files.size, 'file')} and ${count(calls, 'call')}: ${count(messages.size, 'error')}.\n`;
  process.stdout.write([...messages].join('') + skipped + summary);

  if (messages.size > 0) return 1;
  if (calls > 0) return 0;
  throw new CannotCheck(
    `${files.size > 0 ? 'No file of the project calls errPerField' : 'The project has no file'}. ` +
      'Name the configuration that includes your source with -p.',
  );
}

/** Adds the project's own files to `files`, and gives its type errors. */
function checkProject(
  compiler: Compiler,
  config: string,
  files: Map<string, SourceFile>,
): MacroError[] {
  const written = compiler.open(config, new Map());
  const overlay = new Map<string, string>();
  for (const path of written.files) {
    if (/\/node_modules\/|\.json$/.test(path) || isDeclaration(path)) continue;
    const file = files.get(path) ?? new SourceFile(path);
    const { patched } = file;
    files.set(path, file);
    if (patched) overlay.set(path, patched);
  }
  return overlay.size > 0 ? addedErrors(written, compiler.open(config, overlay), files) : [];
}

function byPlace({ loc: a }: MacroError, { loc: b }: MacroError): number {
  return a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
