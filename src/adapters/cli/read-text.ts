import { readFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

export class UnreadableFile extends Error {}

/** Reads UTF-8, or UTF-16 with a byte-order mark. The mark is not part of the text. */
export function readText(filename: string): string {
  const bytes = readBytes(filename);
  const encoding = encodingOf(bytes);
  const refuse = (cause: string): UnreadableFile =>
    new UnreadableFile(`${filename}: ${cause}. Save the file as UTF-8.`);

  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const lossy = new TextDecoder(encoding).decode(bytes);
    const line = lossy.slice(0, lossy.indexOf('\uFFFD')).split('\n').length;
    throw refuse(
      `Line ${line} is not valid ${encoding}, so this is binary data or another encoding`,
    );
  }
  if (text.includes('\0')) {
    throw refuse('This has NUL bytes, like binary data, UTF-32 or UTF-16 with no byte-order mark');
  }
  return text;
}

/** Reads as TypeScript does, which puts up with bytes that are no text. */
export function readLossy(filename: string): string {
  const bytes = readBytes(filename);
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

function encodingOf(bytes: Buffer): string {
  return { fffe: 'UTF-16LE', feff: 'UTF-16BE' }[bytes.toString('hex', 0, 2)] ?? 'UTF-8';
}

function readBytes(filename: string): Buffer {
  try {
    return readFileSync(filename);
  } catch (error) {
    const { errno = 0, message } = error as NodeJS.ErrnoException;
    const cause = getSystemErrorMap().get(errno)?.[1] ?? message;
    throw new UnreadableFile(`${filename}: Cannot read it (${cause}). Give the path of a file.`);
  }
}
