import { readFileSync } from 'node:fs';
import { SCRIPT_EXTENSION } from '../../pipeline/languages.js';
import type * as commonJs from './commonjs.js';
import { expandInPlace, withoutOurFrames } from './expand.js';
import type * as textImports from './text-imports.js';

/** The little that we use of Bun's API. */
export interface Bun {
  version: string;
  semver: { satisfies(version: string, range: string): boolean };
  plugin(plugin: { name: string; setup(build: { onLoad: OnLoad }): void }): void;
}
type OnLoad = (
  options: { filter: RegExp },
  load: (file: { path: string }) => { contents: string } | undefined,
) => void;

const OWN_SCRIPT = new RegExp(String.raw`^(?!.*[\\/]node_modules[\\/]).*\.${SCRIPT_EXTENSION}$`);
const TEST_FILE = /[._](?:test|spec)\.\w+$/;
const MAY_BE_COMMONJS = /\b(?:require|module|exports|__dirname|__filename)\b|\bexport\s*=/;
const SCRIPT_WITH_ATTRIBUTES = new RegExp(
  String.raw`\.${SCRIPT_EXTENSION}['"\`]\s*(?:,\s*\{\s*)?with\b`,
);

export function registerWithBun(bun: Bun): void {
  // Before 1.5, an `onLoad` must return contents for every file that matches its filter.
  const mayDecline = bun.semver.satisfies(bun.version, '>=1.5.0');

  bun.plugin({
    name: 'err-per-field',
    setup(build) {
      build.onLoad({ filter: OWN_SCRIPT }, ({ path }) => {
        const code = readFileSync(path, 'utf8');
        try {
          const changed = changedText(code, path);
          if (changed === undefined && mayDecline) return undefined;
          const contents = mayDecline ? (changed ?? code) : asModule(changed ?? code, path, bun);
          watch(path);
          return { contents };
        } catch (error) {
          // `bun test` 1.3 exits without a word if a test file fails to load.
          if (!mayDecline && TEST_FILE.test(path)) console.error((error as Error).stack);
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

/** Before 1.5, Bun skips in silence a served file that it does not take for an ES module. */
function asModule(code: string, path: string, { version }: Bun): string {
  const isCommonJs =
    MAY_BE_COMMONJS.test(code) &&
    (require('./commonjs.js') as typeof commonJs).isCommonJs(code, path);
  if (!isCommonJs) return `${code}\nexport {};`;
  const message =
    `This file is CommonJS, which Bun ${version} does not run beside err-per-field/register. ` +
    'Upgrade to Bun 1.5 or later, or write the file with import and export.';
  throw withoutOurFrames('Error', `${path}: ${message}`, path);
}

/** Bun does not watch a file that a plugin serves, but it does watch one that it loads as text. */
function watch(path: string): void {
  require(`${path}?raw`);
}
