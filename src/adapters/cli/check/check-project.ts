import { relative } from 'node:path';
import { MacroError, positionAt } from '../../../pipeline/macro-error.js';
import { isDeclaration } from '../../text/on-demand.js';
import { readText } from '../read-text.js';
import { CannotCheck, type Compiler, type Program } from './compiler.js';
import { openProject } from './projects.js';
import type { Report } from './report.js';
import { UNSEEN, type SourceFile } from './source-file.js';

const FIX = "The converter's spec decides this type. Change the field, or the spec.";
const JAVASCRIPT = /\.[cm]?jsx?$/;
/** An unused `@ts-expect-error` is for `tsc` to judge. */
const UNUSED_EXPECTATION = 2578;
const NOT_SOURCE = /\/node_modules\/|\.json$/;

// These must match `types/signatures/arguments/exact.ts`.
const SWITCH_FILE = '/dist/types/signatures/arguments/exact.d.ts';
const SWITCH = 'type IsCheckRunning = ';
const HIDDEN_SPEC = 'CheckCannotSeeTheSpec';
const HIDDEN_SPEC_CAUSE =
  'Its spec, or errPerField itself, comes from elsewhere. ' +
  'Write the spec in this file and import from the package, or mark the type.';
const LOST_SPEC = 'CheckCannotSeeTheConverter';
const LOST_SPEC_CAUSE =
  'Its converter has a type such as Converter<Foo>, which holds no spec. ' +
  'Remove that annotation, or mark the type.';
const UNSEEN_FIX =
  'Another declaration adds that to this type, where the build cannot see it, so it is not copied. ' +
  'Make the converter in a file that imports the type, and pass the spec.';
const TYPE_ERROR_CAUSE = 'It has a type error. Run tsc to see it.';

/** Checks a project, and gives its own files. `theirs` are the files of the projects that it references. */
export function checkProject(
  compiler: Compiler,
  config: string,
  theirs: Set<string>,
  report: Report,
): string[] {
  const written = openProject(compiler, config);
  const paths = written.files.filter((path) => !NOT_SOURCE.test(path) && !isDeclaration(path));
  const files = new Map(paths.map((path) => [path, report.fileAt(path)]));
  const own = paths.filter((path) => !theirs.has(path));

  for (const path of own) noteCalls(path, written, config, report);
  if (seesNull(written)) addErrors(compiler, config, written, files, report);
  return own;
}

/** Adds to the report the errors that TypeScript finds once it sees the specs, and not without them. */
function addErrors(
  compiler: Compiler,
  config: string,
  written: Program,
  files: Map<string, SourceFile>,
  report: Report,
): void {
  const switches = written.files.filter((path) => path.endsWith(SWITCH_FILE));
  if (switches.length === 0) {
    if ([...files.values()].every(({ calls }) => calls.length === 0)) return;
    throw new CannotCheck(
      'TypeScript cannot find the types of err-per-field. Install it in this project.',
    );
  }

  const overlay = overlayOf(files, 'patched');
  for (const path of switches) {
    overlay.set(path, readText(path).replace(`${SWITCH}false`, `${SWITCH}true`));
  }
  const found = compiler
    .open(config, overlay)
    .errorsIn()
    .filter((error) => files.has(error.file) && error.code !== UNUSED_EXPECTATION);
  if (found.length === 0) return;

  // Only a file with errors is checked a second time.
  const checkable = overlayOf(files, 'checkable');
  const baseline = checkable.size > 0 ? compiler.open(config, checkable) : written;
  const known = baseline.errorsIn([...new Set(found.map(({ file }) => file))]);
  const knownPlaces = new Set(known.map(({ file, start }) => `${file}:${start}`));
  const hidden = new Set<string>();

  for (const { file: path, code, text, ...range } of found) {
    const file = report.fileAt(path);
    const [start, end] = [file.original(range.start), file.original(range.end)];
    const { source } = file;
    const [from, to] = [positionAt(source.code, start), positionAt(source.code, end)];
    const unseen = new RegExp(`${UNSEEN}<(.*)>'`).exec(text)?.[1];
    if (unseen) {
      const reason = `The value would lack ${unseen}. ${UNSEEN_FIX}`;
      report.typeErrors.push(new MacroError(reason, source, from, to));
    } else if (text.includes(LOST_SPEC)) {
      // A converter that is called where it is made counts once.
      if (!hidden.has(`${path}:${from.line}`)) report.skip(file, [start], LOST_SPEC_CAUSE);
    } else if (text.includes(HIDDEN_SPEC)) {
      hidden.add(`${path}:${from.line}`);
      const call = file.refused.find((refused) => refused.start === start);
      if (call?.isReported) continue;
      const hasTypeError = known.some(
        (error) => call && error.file === path && error.start >= start && error.start < call.end,
      );
      report.skip(file, [start], hasTypeError ? TYPE_ERROR_CAUSE : HIDDEN_SPEC_CAUSE);
    } else if (start < source.code.length && !knownPlaces.has(`${path}:${start}`)) {
      report.typeErrors.push(new MacroError(`TS${code}: ${text}\n${FIX}`, source, from, to));
    }
  }
}

/** Notes which calls of a file are checked, and which these options keep TypeScript from judging. */
function noteCalls(path: string, program: Program, config: string, report: Report): void {
  const file = report.fileAt(path);
  if (!seesNull(program)) {
    report.skip(file, file.calls, `${relative('.', config)} lacks strictNullChecks. Turn it on.`);
  } else if (JAVASCRIPT.test(path) && !program.options.checkJs && !file.asksForChecks) {
    report.skip(file, file.calls, 'TypeScript does not check this JavaScript. Turn checkJs on.');
  } else {
    const unseen = file.checkable === file.source.code ? [] : file.callsLeftToTsc;
    report.skip(file, unseen, 'Only tsc checks this form. Remove @ts-nocheck.');
    report.check(
      file,
      file.calls.filter((call) => !unseen.includes(call)),
    );
  }
}

function seesNull({ options }: Program): boolean {
  return options.strictNullChecks ?? options.strict ?? false;
}

function overlayOf(
  files: Map<string, SourceFile>,
  text: 'patched' | 'checkable',
): Map<string, string> {
  const texts = [...files].map(([path, file]) => [path, file[text]] as const);
  return new Map(texts.filter(([path, code]) => code !== files.get(path)?.source.code));
}
