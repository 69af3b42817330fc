import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The path of `file` in this folder, or in the nearest one above that has it. */
export function findUp(dir: string, file: string): string | undefined {
  if (existsSync(join(dir, file))) return join(dir, file);
  return dirname(dir) === dir ? undefined : findUp(dirname(dir), file);
}
