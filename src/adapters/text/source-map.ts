import type MagicString from 'magic-string';
import type { Expanded } from '../../types/expand.js';

/** Maps the start of every token. */
export function sourceMapOf(output: MagicString, filename: string): Expanded['map'] {
  const { version, names, mappings } = output.generateMap({ hires: 'boundary' });
  return { version, sources: [filename], sourcesContent: [output.original], names, mappings };
}
