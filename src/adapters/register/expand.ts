import { expandModule, isMacroError } from '../text/on-demand.js';

/** The expanded text, if it differs. No line moves, so stack traces are right without a source map. */
export function expandInPlace(code: string, path: string): string | undefined {
  try {
    return expandModule(code, path, 'lines')?.code;
  } catch (error) {
    if (!isMacroError(error)) throw error;
    // A runtime prints an error's stack and properties, which hold our frames and the message again.
    const { name, message, loc } = error;
    const plain = new Error(message); // node-do-not-add-exception-line keeps Node from quoting this line.
    throw Object.defineProperties(plain, {
      name: { value: name },
      stack: { value: `${name}: ${message}\n    at ${loc.file}:${loc.line}:${loc.column + 1}` },
    });
  }
}
