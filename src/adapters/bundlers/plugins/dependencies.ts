import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { MACRO_MODULE, TYPES_MODULE } from '../../../pipeline/public-names.js';
import { findUp } from '../../find-up.js';

/**
 * The project's direct dependencies that were published with the macro still in them.
 * Vite's dev server cannot transform CommonJS for the server, so `require` counts only in a build.
 */
export function unexpandedDependencies(root = '.', command: 'build' | 'serve'): string[] {
  const load = new RegExp(
    `(?:from${command === 'build' ? '|require\\(' : ''})\\s*['"]${MACRO_MODULE}`,
  );
  const project = findUp(resolve(root), 'package.json');
  if (!project) return [];

  return dependenciesOf(project).filter((name) => {
    const manifest = findUp(dirname(project), join('node_modules', name, 'package.json'));
    if (!manifest || !dependenciesOf(manifest).includes(TYPES_MODULE)) return false;
    return name !== TYPES_MODULE && someScript(dirname(manifest), load);
  });
}

function dependenciesOf(manifest: string): string[] {
  const lists = JSON.parse(readFileSync(manifest, 'utf8').trimStart()) as Record<string, object>;
  const { dependencies, devDependencies, peerDependencies } = lists;
  return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
}

function someScript(dir: string, pattern: RegExp): boolean {
  return readdirSync(dir, { withFileTypes: true }).some((entry) => {
    const path = join(dir, entry.name);
    if (entry.isDirectory()) return entry.name !== 'node_modules' && someScript(path, pattern);
    return entry.isFile() && /\.[cm]?js$/.test(path) && pattern.test(readFileSync(path, 'utf8'));
  });
}
