// Finds what there is to check, and what to check it with.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { findUp } from '../../find-up.js';
import { isComponentLanguage } from '../../text/components/index.js';
import { extensionOf } from '../../text/transform.js';
import { classicCompiler } from './classic.js';
import { CannotCheck, type Compiler } from './compiler.js';
import { nativeCompiler } from './native.js';

/** A solution's own configuration lists no file. */
const NO_INPUTS = new Set([18002, 18003]);

/** As with `tsc -p`, a folder stands for its tsconfig.json, and no path for the nearest one. */
export function findConfig(path: string | undefined): string {
  const given = path === undefined ? findUp(process.cwd(), 'tsconfig.json') : resolve(path);
  const config =
    given && existsSync(given) && statSync(given).isDirectory()
      ? join(given, 'tsconfig.json')
      : given;
  if (config && existsSync(config)) return config;
  const missing = config ? relative('.', config) : 'tsconfig.json in this folder or above it';
  throw new CannotCheck(`There is no ${missing}. Name the configuration with -p.`);
}

/** The TypeScript that the project itself has installed. */
export function loadCompiler(config: string): Compiler {
  const load = createRequire(config);
  let version: string;
  try {
    ({ version } = load('typescript/package.json') as { version: string });
  } catch {
    throw new CannotCheck('This project has no TypeScript. Run: npm install --save-dev typescript');
  }
  const [major = 0, minor = 0] = version.split('.').map(Number);
  if (major === 6 || (major === 5 && minor >= 4)) return classicCompiler(load);
  if (major > 7 || (major === 7 && minor >= 1)) return nativeCompiler(load);
  throw new CannotCheck(
    `TypeScript ${version} lacks what this needs. Install 5.4 to 6, or 7.1 or later.`,
  );
}

/** A configuration, and all that it refers to. */
export function withReferences(compiler: Compiler, root: string): string[] {
  const configs = new Set([root]);
  for (const config of configs) {
    const { references, errors, noCheck } = compiler.readConfig(config);
    const name = relative('.', config);
    const error = errors.find(({ code }) => !NO_INPUTS.has(code));
    if (error)
      throw new CannotCheck(`${name}: TS${error.code}: ${error.text} Fix the configuration.`);
    if (noCheck) throw new CannotCheck(`${name} sets noCheck. Name one that does not with -p.`);
    for (const reference of references) configs.add(findConfig(reference));
  }
  return [...configs];
}

/** The Vue, Svelte and Astro files beside these configurations. No compiler lists them. */
export function componentsOf(configs: string[]): string[] {
  const dirs = new Set(configs.map((config) => dirname(config)));
  const components: string[] = [];
  for (const dir of dirs) {
    for (const entry of readdirSync(dir, { withFileTypes: true })) {
      const path = join(dir, entry.name);
      if (entry.isFile() && isComponentLanguage(extensionOf(path))) components.push(path);
      if (entry.isDirectory() && !/^(?:\.|node_modules$)/.test(entry.name)) dirs.add(path);
    }
  }
  return components;
}
