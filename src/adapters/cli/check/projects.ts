// Finds what there is to check, and what to check it with.
import { existsSync, readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import { up } from 'empathic/find';
import { extensionOf, isComponentLanguage } from '../../../pipeline/languages.js';
import { classicCompiler } from './classic.js';
import { CannotCheck, type Compiler, type Program } from './compiler.js';
import { nativeCompiler } from './native.js';
import { includedBy, readConfig } from './tsconfig.js';

/** TypeScript's errors for a configuration with no files, which is normal for one that only has references. */
const NO_INPUTS = new Set([18002, 18003]);

/** As with `tsc -p`, a folder stands for its tsconfig.json, and no path for the nearest one. */
export function findConfig(path: string | undefined): string {
  const given = path === undefined ? up('tsconfig.json') : resolve(path);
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
  if (major < 7) {
    throw new CannotCheck(`TypeScript ${version} lacks what this needs. Install 5.4 or later.`);
  }
  if (process.versions['pnp']) {
    throw new CannotCheck(
      `TypeScript ${version} cannot read packages that Yarn PnP has installed. ` +
        'Set `nodeLinker: node-modules` in .yarnrc.yml, or use TypeScript 6.',
    );
  }
  return nativeCompiler(load, major === 7 && minor === 0);
}

export function referencesOf(config: string): string[] {
  const { references = [] } = readConfig(config);
  return references.map(({ path }) => findConfig(resolve(dirname(config), path)));
}

/** Loads a project as it is written, and refuses one whose configuration is invalid or turns checking off. */
export function openProject(compiler: Compiler, config: string): Program {
  const program = compiler.open(config, new Map());
  const name = relative('.', config);
  const error = program.configErrors.find(({ code }) => !NO_INPUTS.has(code));
  if (error)
    throw new CannotCheck(`${name}: TS${error.code}: ${error.text} Fix the configuration.`);
  if (!program.options.noCheck) return program;
  throw new CannotCheck(`${name} sets noCheck. Name one that does not with -p.`);
}

/** The Vue, Svelte and Astro files that these configurations include. No compiler lists them. */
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
  const tests = components.length > 0 ? configs.map(includedBy) : [];
  return components.filter((path) => tests.some((isIncluded) => isIncluded(path)));
}
