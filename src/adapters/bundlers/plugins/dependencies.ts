import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { up } from 'empathic/find';
import { MACRO_MODULE, TYPES_MODULE } from '../../../pipeline/public-names.js';
import type * as commonJs from '../../register/commonjs.js';

interface Manifest {
  exports?: unknown;
  module?: string;
  main?: string;
  [list: `${string}ependencies`]: object;
}

/** The keys of `exports` that lead to what Vite loads on a server. */
const ON_A_SERVER = /^(?:\.(?!.*json$).*|node|module|import|default)$/;

/**
 * The project's direct dependencies that were published with the macro still in them.
 * Vite's dev server cannot transform CommonJS for the server, so that counts only in a build.
 */
export function unexpandedDependencies(root = '.', command: 'build' | 'serve'): string[] {
  const load = new RegExp(
    `(?:from${command === 'build' ? '|require\\(' : ''})\\s*['"]${MACRO_MODULE}`,
  );
  const project = up('package.json', { cwd: root });
  if (!project) return [];

  return dependenciesOf(project).filter((name) => {
    const manifest = up(join('node_modules', name, 'package.json'), { cwd: dirname(project) });
    if (!manifest || !dependenciesOf(manifest).includes(TYPES_MODULE)) return false;
    if (name === TYPES_MODULE || !someScript(dirname(manifest), load)) return false;
    return command === 'build' || !hasCommonJsEntry(manifest);
  });
}

function read(manifest: string): Manifest {
  return JSON.parse(readFileSync(manifest, 'utf8').trimStart()) as Manifest;
}

function dependenciesOf(manifest: string): string[] {
  const { dependencies, devDependencies, peerDependencies } = read(manifest);
  return Object.keys({ ...dependencies, ...devDependencies, ...peerDependencies });
}

/** A package may ship its source, which imports the macro, beside what it has built from that. */
function hasCommonJsEntry(manifest: string): boolean {
  const { exports, module, main = 'index.js' } = read(manifest);
  let entry = exports ?? module ?? main;
  while (entry && typeof entry === 'object') {
    entry = Object.entries(entry).find(([key]) => ON_A_SERVER.test(key))?.[1];
  }
  try {
    const path = require.resolve(join(dirname(manifest), String(entry)));
    const { isCommonJs } = require('../../register/commonjs.js') as typeof commonJs;
    return isCommonJs(readFileSync(path, 'utf8'), path);
  } catch {
    // The entry is a pattern.
    return false;
  }
}

function someScript(dir: string, pattern: RegExp): boolean {
  return readdirSync(dir, { withFileTypes: true }).some((entry) => {
    const path = join(dir, entry.name);
    if (entry.isDirectory()) return entry.name !== 'node_modules' && someScript(path, pattern);
    return entry.isFile() && /\.[cm]?js$/.test(path) && pattern.test(readFileSync(path, 'utf8'));
  });
}
