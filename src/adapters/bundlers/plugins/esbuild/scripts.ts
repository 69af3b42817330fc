// Expands the scripts of one build, and gives each result in the form that `onLoad` returns.
import { readFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import type { Loader, OnLoadArgs, OnLoadResult, PluginBuild } from 'esbuild';
import { isComponentLanguage, SCRIPT } from '../../../../pipeline/languages.js';
import type { MistakeCode } from '../../../../pipeline/mistake.js';
import { mayUseMacro, TYPES_MODULE } from '../../../../pipeline/public-names.js';
import type { Positions } from '../../../text/module.js';
import { expandModule, isMacroError } from '../../../text/on-demand.js';
import { bunConfigOf, filesInMemory } from './bun.js';

const SCRIPT_LOADER = /^(?:[jt]sx?|default)$/;

const COMPILED =
  'This is right as you wrote it, but another plugin has compiled the file and changed what the macro must read.';
const BABEL_FIX =
  "If that plugin runs Babel, add 'err-per-field/babel' to its Babel configuration. " +
  'Otherwise move the call to a file which that plugin leaves alone.';
const SPEC_FIX =
  'Pass a spec that is not exported, or move the call to a file which that plugin leaves alone.';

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

  /** Expands a file as the user wrote it. Gives nothing if it stays as it is. */
  expandWritten({ path, suffix = '' }: OnLoadArgs, code: string): OnLoadResult | undefined {
    // Bun ignores the source map in what a plugin serves.
    const hasMap = this.#build.initialOptions.sourcemap && !bunConfigOf(this.#build);
    const loader = this.#loaderOf(path);
    const expanded = expand(code, path + suffix, hasMap ? 'map' : 'lines', loader);
    return expanded && { ...expanded, loader };
  }

  /** Expands what another plugin has loaded. No line moves, so that plugin's source map still fits. */
  async expandLoaded(file: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult> {
    const { contents, loader, errors } = loaded;
    // Bun's loader `object` gives a module's exports, and no text.
    if (errors?.length || 'exports' in loaded) return loaded;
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
    const code: MistakeCode | undefined = result.errors[0]?.detail;
    const fix = code === 'lost-spec' ? SPEC_FIX : BABEL_FIX;
    const compiled = { text: `${file.path}: ${COMPILED} ${fix}`, pluginName: TYPES_MODULE };
    return { ...loaded, errors: this.expandWritten(file, written)?.errors ?? [compiled] };
  }

  /** As in esbuild, the longest extension that has a loader decides. */
  #loaderOf(path: string): Loader {
    const { loader: loaders = {} } = this.#build.initialOptions;
    const [extension] = Object.keys(loaders)
      .filter((candidate) => candidate !== '' && path.endsWith(candidate))
      .toSorted((a, b) => b.length - a.length);
    const listed = extension && loaders[extension];
    if (listed) return listed;
    const isJsxInBun = extname(path) === '.js' && bunConfigOf(this.#build);
    return isJsxInBun ? 'jsx' : (extname(path).replace(/^\.[cm]?/, '') as Loader);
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
  if (!SCRIPT_LOADER.test(loader) || (loader === 'default' && !SCRIPT.test(path))) return undefined;
  const code = typeof contents === 'string' ? contents : new TextDecoder().decode(contents);
  return expand(code, path, 'lines', loader);
}

function expand(
  code: string,
  id: string,
  positions: Positions,
  loader: Loader,
): OnLoadResult | undefined {
  try {
    const output = expandModule(code, id, positions, loader === 'default' ? undefined : loader);
    return output && { contents: output.code + (output.map ? inlineMap(output.map) : '') };
  } catch (error) {
    if (!isMacroError(error)) throw error;
    const { message: text, loc: location, mistakeCode: detail } = error;
    return { errors: [{ text, location, detail, pluginName: TYPES_MODULE }] };
  }
}

function inlineMap(map: { file: string }): string {
  // esbuild reads a source as a URL, from the folder of the file.
  const sources = [basename(map.file).replaceAll(/[#%?]/g, encodeURIComponent)];
  const data = Buffer.from(JSON.stringify({ ...map, sources })).toString('base64');
  return `\n//# sourceMappingURL=data:application/json;base64,${data}`;
}
