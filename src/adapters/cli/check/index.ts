import { checkProject } from './check-project.js';
import { CannotCheck, type Compiler } from './compiler.js';
import { componentsOf, findConfig, loadCompiler, withReferences } from './projects.js';
import { Report } from './report.js';

/** Prints what `tsc` cannot see in a project, and gives the exit status. */
export function check(project: string | undefined): number {
  let compiler: Compiler | undefined;
  try {
    const config = findConfig(project);
    compiler = loadCompiler(config);
    return checkAll(compiler, withReferences(config));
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
  const report = new Report();
  for (const config of configs) checkProject(compiler, config, report);
  for (const path of componentsOf(configs)) report.addComponent(path);

  const { files, checked, skipped, errors } = report.print();
  if (errors > 0) return 1;
  if (checked > 0) return 0;
  if (skipped > 0) throw new CannotCheck('Every call was skipped. Each line above gives a fix.');
  throw new CannotCheck(
    `${files > 0 ? 'No file of the project calls errPerField' : 'The project has no file'}. ` +
      'Name the configuration that includes your source with -p.',
  );
}
