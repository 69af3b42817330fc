import { positionAt, type MacroError } from '../../../pipeline/macro-error.js';
import { SourceFile } from './source-file.js';

/** What a run has found. Two projects may share a file, so each finding counts once. */
export class Report {
  readonly typeErrors: MacroError[] = [];
  readonly #files = new Map<string, SourceFile>();
  readonly #components: SourceFile[] = [];
  /** The line to print for each skipped call, by `keyOf`. */
  readonly #skipped = new Map<string, string>();
  readonly #checked = new Set<string>();

  fileAt(path: string): SourceFile {
    const file = this.#files.get(path) ?? new SourceFile(path);
    this.#files.set(path, file);
    return file;
  }

  addComponent(path: string): void {
    const file = new SourceFile(path);
    this.#components.push(file);
    this.skip(file, file.calls, 'It is in a component. Move it to a .ts file.');
  }

  /** A call counts as checked if any project checks it, even if another skips it. */
  check(file: SourceFile, calls: number[]): void {
    for (const call of calls) this.#checked.add(keyOf(file, call));
  }

  skip(file: SourceFile, calls: number[], cause: string): void {
    for (const call of calls) {
      this.#skipped.set(keyOf(file, call), `${placeOf(file, call)}: Skipped this call. ${cause}`);
    }
  }

  /** Prints the findings, and gives their numbers. */
  print(): Record<'files' | 'checked' | 'skipped' | 'errors', number> {
    const files = [...this.#files.values()];
    const errors = new Set(
      [...files, ...this.#components]
        .flatMap((file) => file.mistakes)
        .concat(this.typeErrors)
        .toSorted(byPlace)
        .map(({ loc, message }) => `${loc.file}: ${message}\n`),
    );
    for (const key of this.#checked) this.#skipped.delete(key);
    const { size: checked } = this.#checked;
    const { size: skipped } = this.#skipped;
    const { length: components } = this.#components;

    const lines = [...errors, ...this.#skipped.values()];
    if (components > 0) {
      lines.push(
        `Skipped the types of ${count(components, 'component')}, which TypeScript does not read.`,
      );
    }
    const andSkipped = skipped > 0 ? `, and skipped ${count(skipped, 'call')}` : '';
    lines.push(
      `Checked ${count(files.length, 'file')} and ${count(checked, 'call')}${andSkipped}: ${count(errors.size, 'error')}.\n`,
    );
    process.stdout.write(lines.join('\n'));
    return { files: files.length, checked, skipped, errors: errors.size };
  }
}

function keyOf({ source }: SourceFile, offset: number): string {
  return `${source.filename}:${offset}`;
}

function placeOf({ source }: SourceFile, offset: number): string {
  const { line, column } = positionAt(source.code, offset);
  return `${source.filename}:${line}:${column + 1}`;
}

function byPlace({ loc: a }: MacroError, { loc: b }: MacroError): number {
  return a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column;
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}
