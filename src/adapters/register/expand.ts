import { expandModule, isMacroError } from '../text/on-demand.js';

/** The expanded text, if it differs. No line moves, so stack traces are right without a source map. */
export function expandInPlace(code: string, path: string): string | undefined {
  try {
    return expandModule(code, path, 'lines')?.code;
  } catch (error) {
    if (!isMacroError(error)) throw error;
    const { name, message, loc } = error;
    throw withoutOurFrames(name, message, `${loc.file}:${loc.line}:${loc.column + 1}`);
  }
}

/** An error that Node and Bun print as its message and the user's line, with no stack frame of ours. */
export function withoutOurFrames(name: string, message: string, place: string): Error {
  const plain = new Error(message); // node-do-not-add-exception-line keeps Node from quoting this line.
  return Object.defineProperties(plain, {
    name: { value: name },
    stack: { value: `${name}: ${message}\n    at ${place}` },
  });
}
