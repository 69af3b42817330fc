import { readFileSync } from 'node:fs';
import { expandInPlace } from './expand.js';
import type * as textImports from './text-imports.js';

/** The little that we use of Bun's API. */
export interface Bun {
  version: string;
  semver: { satisfies(version: string, range: string): boolean };
  plugin(plugin: { name: string; setup(build: { onLoad: OnLoad }): void }): void;
}
type OnLoad = (
  options: { filter: RegExp },
  load: (file: { path: string }) => { contents: string | Buffer } | undefined,
) => void;

const OWN_SCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.[cm]?[jt]sx?$/;
const SCRIPT_WITH_ATTRIBUTES = /\.[cm]?[jt]sx?['"`]\s*(?:,\s*\{\s*)?with\b/;

export function registerWithBun(bun: Bun): void {
  // An older Bun wants contents for every file that the filter lets in.
  const mayDecline = bun.semver.satisfies(bun.version, '>=1.5.0');

  bun.plugin({
    name: 'err-per-field',
    setup(build) {
      build.onLoad({ filter: OWN_SCRIPT }, ({ path }) => {
        const bytes = readFileSync(path);
        try {
          const contents = changedText(bytes.toString(), path);
          if (contents === undefined && mayDecline) return undefined;
          watch(path);
          return { contents: contents ?? bytes };
        } catch (error) {
          watch(path);
          throw error;
        }
      });
    },
  });
}

function changedText(code: string, path: string): string | undefined {
  const expanded = expandInPlace(code, path);
  if (!SCRIPT_WITH_ATTRIBUTES.test(code)) return expanded;
  const { markTextImports } = require('./text-imports.js') as typeof textImports;
  return markTextImports(expanded ?? code, path);
}

/** Bun does not watch a file that a plugin serves, but it does watch one that it loads as text. */
function watch(path: string): void {
  require(`${path}?raw`);
}
