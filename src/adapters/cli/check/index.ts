import { UnreadableFile } from '../read-text.js';
import { checkProject } from './check-project.js';
import { CannotCheck, type Compiler } from './compiler.js';
import { componentsOf, findConfig, loadCompiler, referencesOf } from './projects.js';
import { Report } from './report.js';

/** Prints what `tsc` cannot see in a project, and gives the exit status. */
export function check(project: string | undefined): number {
  let compiler: Compiler | undefined;
  try {
    const config = findConfig(project);
    compiler = loadCompiler(config);
    return checkAll(compiler, config);
  } catch (error) {
    // Whatever went wrong, the status must not be one that says "checked".
    const cause =
      error instanceof CannotCheck || error instanceof UnreadableFile
        ? error.message
        : (error as Error).stack;
    process.stderr.write(`Cannot check. ${cause}\n`);
    return 2;
  } finally {
    compiler?.close();
  }
}

function checkAll(compiler: Compiler, root: string): number {
  const report = new Report();
  const filesOf = new Map<string, string[]>();
  // A project reads the files of its references, but TypeScript checks them only there.
  const visit = (config: string): string[] => {
    if (!filesOf.has(config)) {
      filesOf.set(config, []);
      const theirs = new Set(referencesOf(config).flatMap(visit));
      filesOf.set(config, [...theirs, ...checkProject(compiler, config, theirs, report)]);
    }
    return filesOf.get(config) ?? [];
  };
  visit(root);
  for (const path of componentsOf([...filesOf.keys()])) report.addComponent(path);

  const { files, checked, skipped, errors } = report.print();
  if (errors > 0) return 1;
  if (checked > 0) return 0;
  if (skipped > 0) throw new CannotCheck('Every call was skipped. Each line above gives a fix.');
  throw new CannotCheck(
    `${files > 0 ? 'No file of the project calls errPerField' : 'The project has no file'}. ` +
      'Name the configuration that includes your source with -p.',
  );
}
