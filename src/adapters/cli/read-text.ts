import { readFileSync } from 'node:fs';
import { getSystemErrorMap } from 'node:util';

export class UnreadableFile extends Error {}

/** Reads UTF-8, without its byte-order mark. Unless `fatal`, it puts up with stray bytes, as TypeScript does. */
export function readText(filename: string, { fatal } = { fatal: true }): string {
  try {
    const text = new TextDecoder('utf-8', { fatal }).decode(readFileSync(filename));
    // UTF-16 and UTF-32 can pass for UTF-8 that is full of NUL characters.
    if (!text.includes('\0')) return text;
  } catch (error) {
    const cause = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0)?.[1];
    if (cause) {
      throw new UnreadableFile(`${filename}: Cannot read it (${cause}). Give the path of a file.`);
    }
  }
  throw new UnreadableFile(
    `${filename}: This is binary data, or text in another encoding. Save the file as UTF-8.`,
  );
}
