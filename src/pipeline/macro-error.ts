import { codeFrameColumns } from '@babel/code-frame';
import type { MistakeCode } from './mistake.js';

export interface Source {
  code: string;
  filename: string;
}

/** Lines count from 1 and columns from 0, as in Babel and Rollup. */
interface Position {
  line: number;
  column: number;
}

/** The error that users see on every route. */
export class MacroError extends Error {
  // babel-plugin-macros rewrites the message of an error with any other name.
  override readonly name = 'MacroError';
  readonly reason: string;
  readonly loc: Position & { file: string };
  readonly frame: string;
  /** Not `code`, which Babel and Rollup set. */
  declare readonly mistakeCode?: MistakeCode;

  constructor(reason: string, source: Source, start: Position, end: Position = start) {
    // Editors do not count a byte-order mark as a column.
    const hasBom = source.code.startsWith('\uFEFF');
    const visible = ({ line, column }: Position): Position => ({
      line,
      column: hasBom && line === 1 ? Math.max(column, 1) : column + 1,
    });
    const from = visible(start);
    const code = source.code.slice(hasBom ? 1 : 0);
    const frame = codeFrameColumns(code, { start: from, end: visible(end) });

    super(`${reason}\n --> ${source.filename}:${from.line}:${from.column}\n${frame}`);
    this.reason = reason;
    this.loc = { file: source.filename, line: from.line, column: from.column - 1 };
    this.frame = frame;
  }
}

export function positionAt(code: string, offset: number): Position {
  const lines = code.slice(0, offset).split(/\r\n|[\n\r\u2028\u2029]/);
  return { line: lines.length, column: lines.at(-1)?.length ?? 0 };
}
