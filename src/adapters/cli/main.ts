#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { expand } from '../text/expand.js';
import { MacroError } from '../../pipeline/macro-error.js';
import { readText, UnreadableFile } from './read-text.js';

const HELP = `Usage: err-per-field expand FILE...

Prints each file with its errPerField calls expanded. No file is changed.

Options:
  -h, --help     Show this help
  -v, --version  Show the version

Exits with 1 if a file has an error, and with 2 if the command line has one.
`;

function main(args: string[]): number {
  const { values, positionals, tokens } = parseArgs({
    args,
    options: { help: { type: 'boolean', short: 'h' }, version: { type: 'boolean', short: 'v' } },
    strict: false,
    tokens: true,
  });
  const [command, ...files] = positionals;

  for (const token of tokens) {
    if (token.kind === 'option' && token.name !== 'help' && token.name !== 'version') {
      return misuse(`Unknown option '${token.rawName}'.`);
    }
  }
  if (values.help || values.version) {
    process.stdout.write(values.help ? HELP : `${version()}\n`);
    return 0;
  }
  if (command !== 'expand')
    return misuse(command ? `Unknown command '${command}'.` : 'No command.');
  if (files.length === 0) return misuse('No file to expand.');

  const results = files.map((file) => printExpansion(file, files.length > 1));
  return results.every(Boolean) ? 0 : 1;
}

function printExpansion(filename: string, withHeading: boolean): boolean {
  try {
    const { code } = expand(readText(filename), { filename });
    process.stdout.write(withHeading ? `// ${filename}\n${code.replace(/(?<!\n)$/, '\n')}` : code);
    return true;
  } catch (error) {
    if (!(error instanceof MacroError || error instanceof UnreadableFile)) throw error;
    process.stderr.write(`${error.message}\n`);
    return false;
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
