#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { check } from './check/index.js';
import { expandFiles } from './expand-files.js';

const HELP = `Usage: err-per-field check [-p tsconfig.json]
       err-per-field expand FILE...

check   Prints the type errors that tsc cannot see in errPerField<Foo>(spec),
        and every mistake that would stop the build.
expand  Prints each file with its errPerField calls expanded.

Neither changes a file.

Options:
  -p, --project  The configuration to check, or its folder
  -h, --help     Show this help
  -v, --version  Show the version

Exits with 1 if a file has an error, and with 2 if the command line has one
or nothing could be checked.
`;

const OPTIONS = {
  project: { type: 'string', short: 'p' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function main(args: string[]): number {
  let parsed;
  try {
    parsed = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    return misuse((error as Error).message);
  }
  const { values, positionals } = parsed;
  const [command, ...files] = positionals;
  const { project } = values;

  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${version()}\n`);
    return 0;
  }

  switch (command) {
    case 'check':
      return files.length > 0
        ? misuse('check takes no file. Name a project with -p.')
        : check(project);
    case 'expand':
      if (project !== undefined) return misuse('-p is an option of check.');
      return files.length > 0 ? expandFiles(files) : misuse('No file to expand.');
    default:
      return misuse(command ? `Unknown command '${command}'.` : 'No command.');
  }
}

function misuse(cause: string): number {
  process.stderr.write(`${cause}\n\n${HELP}`);
  return 2;
}

function version(): string {
  const manifest = readFileSync(require.resolve('../../../package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});
process.exitCode = main(process.argv.slice(2));
