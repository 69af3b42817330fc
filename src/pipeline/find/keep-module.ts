import { isModuleSyntax } from '../syntax/nodes.js';
import type { Edit } from './found.js';
import type { Tree } from '../syntax/tree.js';

/** A file that loses its last import would turn into a sloppy script, so `export {}` stays. */
export function keepModule({ program }: Tree, imports: Edit[]): Edit[] {
  const removed = new Set(imports.filter(({ code }) => code === '').map(({ node }) => node));
  const markers = program.body.filter(isModuleSyntax);
  if (!markers.every((marker) => removed.has(marker))) return imports;
  return imports.map((edit) => (edit.node === markers[0] ? { ...edit, code: 'export {};' } : edit));
}
