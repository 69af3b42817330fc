import { MacroError } from '../../pipeline/macro-error.js';
import { expand } from '../text/expand.js';
import { readText, UnreadableFile } from './read-text.js';

/** Prints the expansion or the error of each file, and gives the exit status. */
export function expandFiles(files: string[]): number {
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
