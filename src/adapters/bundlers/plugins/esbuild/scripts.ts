// Expands the scripts of one build, and gives each result in the form that `onLoad` returns.
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Loader, OnLoadArgs, OnLoadResult, PluginBuild } from 'esbuild';
import { isComponentLanguage } from '../../../../pipeline/languages.js';
import { mayUseMacro, TYPES_MODULE } from '../../../../pipeline/public-names.js';
import type { Positions } from '../../../text/module.js';
import { expandModule, isMacroError } from '../../../text/on-demand.js';
import { bunConfigOf, filesInMemory } from './bun.js';

export const SCRIPT = /\.[cm]?[jt]sx?$/;
const SCRIPT_LOADER = /^(?:[jt]sx?|default)$/;

const COMPILED =
  'This is right as you wrote it, but another plugin has compiled the file and changed what the macro must read.';
const BABEL_FIX =
  "If that plugin runs Babel, add 'err-per-field/babel' to its Babel configuration. " +
  'Otherwise move the call to a file which that plugin leaves alone.';
const SPEC_FIX =
  'Pass a spec that is not exported, or move the call to a file which that plugin leaves alone.';
/** The errors that come of stripped types, or of a spec that was compiled to CommonJS. */
const LOST_SPEC = /^errPerField needs a spec|^An earlier compiler has turned this exported spec/;

export class Scripts {
  readonly #build: PluginBuild;
  readonly #inMemory: ReturnType<typeof filesInMemory>;

  constructor(build: PluginBuild) {
    this.#build = build;
    this.#inMemory = filesInMemory(build);
  }

  /** The text of a file, if it is imported as a script and names the macro. */
  async read({ path, namespace, with: attributes }: OnLoadArgs): Promise<string | undefined> {
    const isScript =
      SCRIPT.test(path) && !attributes?.['type'] && SCRIPT_LOADER.test(this.#loaderOf(path));
    if (namespace !== 'file' || !isScript) return undefined;
    // A file that cannot be read may be a virtual one. If not, esbuild reports it.
    const code = await (this.#inMemory(path) ?? readFile(path, 'utf8').catch(() => undefined));
    return code && mayUseMacro(code) ? code : undefined;
  }

  /** Expands a file as the user wrote it. */
  expandWritten({ path, suffix = '' }: OnLoadArgs, code: string): OnLoadResult {
    // Bun ignores the source map in what a plugin serves.
    const hasMap = this.#build.initialOptions.sourcemap && !bunConfigOf(this.#build);
    const expanded = expand(code, path + suffix, hasMap ? 'map' : 'lines');
    return { ...(expanded ?? { contents: code }), loader: this.#loaderOf(path) };
  }

  /** Expands what another plugin has loaded. No line moves, so that plugin's source map still fits. */
  async expandLoaded(file: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult> {
    const { contents, loader, errors } = loaded;
    if (errors?.length) return loaded;
    // A component's compiler changes the calls in it, so they must be expanded before it runs.
    if (isComponentLanguage(extname(file.path).slice(1))) return loaded;
    if (contents === undefined || contents === null) {
      // A linter gives only warnings or files to watch, and leaves the file to esbuild.
      const written = await this.read(file);
      return written ? { ...loaded, ...this.expandWritten(file, written) } : loaded;
    }

    const result = expandContents(contents, file.path, loader ?? this.#defaultLoader(file.path));
    if (!result?.errors) return { ...loaded, ...result };

    // The mistake is the user's only if their own text has it too.
    const written = await this.read(file);
    if (!written) return { ...loaded, ...result };
    const fix = LOST_SPEC.test(result.errors[0]?.text ?? '') ? SPEC_FIX : BABEL_FIX;
    const compiled = { text: `${file.path}: ${COMPILED} ${fix}`, pluginName: TYPES_MODULE };
    return { ...loaded, errors: this.expandWritten(file, written).errors ?? [compiled] };
  }

  /** As in esbuild, the longest extension that has a loader decides. */
  #loaderOf(path: string): Loader {
    const { loader: loaders = {} } = this.#build.initialOptions;
    const [extension] = Object.keys(loaders)
      .filter((candidate) => candidate !== '' && path.endsWith(candidate))
      .toSorted((a, b) => b.length - a.length);
    return (extension && loaders[extension]) || (extname(path).replace(/^\.[cm]?/, '') as Loader);
  }

  /** For contents that come with no loader. */
  #defaultLoader(path: string): Loader {
    return bunConfigOf(this.#build) ? this.#loaderOf(path) : 'js';
  }
}

/** Expands code that is not read from a file, if `loader` takes it for a script. */
export function expandContents(
  contents: string | Uint8Array,
  path: string,
  loader: Loader,
): OnLoadResult | undefined {
  const isByExtension = loader === 'default';
  if (!SCRIPT_LOADER.test(loader) || (isByExtension && !SCRIPT.test(path))) return undefined;
  const code = typeof contents === 'string' ? contents : new TextDecoder().decode(contents);
  return expand(code, path, 'lines', isByExtension ? undefined : loader);
}

function expand(
  code: string,
  id: string,
  positions: Positions,
  language?: string,
): OnLoadResult | undefined {
  try {
    const output = expandModule(code, id, positions, language);
    return output && { contents: output.code + (output.map ? inlineMap(output.map) : '') };
  } catch (error) {
    if (!isMacroError(error)) throw error;
    return { errors: [{ text: error.message, location: error.loc, pluginName: TYPES_MODULE }] };
  }
}

function inlineMap(map: object): string {
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `\n//# sourceMappingURL=data:application/json;base64,${data}`;
}
