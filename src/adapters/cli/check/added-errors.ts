import { MacroError, positionAt } from '../../../pipeline/macro-error.js';
import { CannotCheck, type Diagnostic, type Program } from './compiler.js';
import type { SourceFile } from './source-file.js';

const FIX = "The converter's spec decides this type. Change the field, or the spec.";
const UNRESOLVED = new Set([2307, 7016]);
const UNUSED_DIRECTIVE = 2578;
const NOT_CALLABLE = 2349;

/** The errors that TypeScript finds once it sees the specs, and does not find without them. */
export function addedErrors(
  written: Program,
  patched: Program,
  files: Map<string, SourceFile>,
): MacroError[] {
  const found = patched.errorsIn().filter(({ file }) => files.has(file));
  if (
    found.some(
      ({ code, text }) => UNRESOLVED.has(code) && /'err-per-field\/(?:macro|runtime)'/.test(text),
    )
  ) {
    throw new CannotCheck(
      'TypeScript cannot find the types of err-per-field. Install it in this project.',
    );
  }

  // Only a file with errors is checked a second time.
  const suspects = found.filter((error) => !comesOfPatching(error));
  if (suspects.length === 0) return [];
  const known = written.errorsIn([...new Set(suspects.map(({ file }) => file))]);
  const places = new Set(known.map(({ file, start }) => `${file}:${start}`));

  return suspects.flatMap(({ file: path, code, text, ...range }) => {
    const file = files.get(path);
    if (!file || places.has(`${path}:${file.original(range.start)}`)) return [];
    const at = (offset: number) => positionAt(file.source.code, file.original(offset));
    return new MacroError(
      `TS${code}: ${text}\n${FIX}`,
      file.source,
      at(range.start),
      at(range.end),
    );
  });
}

/** To `tsc`, all converters for a type are alike, so a program may rightly mix them or widen one. */
function comesOfPatching({ code, text }: Diagnostic): boolean {
  const widens = /'Checked(\w+)<.* is not assignable to (?:parameter of )?type '(?:Checked)?\1</;
  return code === UNUSED_DIRECTIVE || code === NOT_CALLABLE || widens.test(text);
}
