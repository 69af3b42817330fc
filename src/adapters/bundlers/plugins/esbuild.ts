import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type {
  BuildOptions,
  Loader,
  Metafile,
  OnLoadArgs,
  OnLoadResult,
  PluginBuild,
} from 'esbuild';
import { MACRO_MODULE } from '../../../pipeline/names.js';
import { expandModule, isMacroError } from '../../text/on-demand.js';
import { runAfter } from './esbuild-order.js';
import { survived } from './survivors.js';

export const NAME = 'err-per-field';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const SCRIPT_LOADER = /^(?:[jt]sx?|default)$/;

const FIX =
  'esbuild gives a file to the first plugin that loads it. List errPerField() first, ' +
  "or have that plugin call expand() from 'err-per-field/expand'.";
const TSUP_FIX =
  "One of tsup's own plugins has loaded the file. Move errPerField() from `esbuildPlugins` to `plugins`.";
const COMPILED =
  'This is right as you wrote it, but another plugin has compiled the file and removed what the ' +
  'macro must read. Pass a spec that is not exported, or move the call to a file which that plugin leaves alone.';

export function setUp(build: PluginBuild): void {
  const { plugins = [] } = build.initialOptions;
  const index = plugins.findIndex(({ name }) => name === NAME);
  // tsup lists its own plugins before the user's.
  const isTooLate = plugins.slice(0, index).some(({ name }) => name === 'modify-options');
  const finish = (last: PluginBuild): void => expandAndCheck(last, isTooLate ? TSUP_FIX : FIX);
  if (index < 0 || !runAfter(plugins, index + 1, { expandLoaded, finish })) finish(build);
}

/** tsup calls this before its own plugins are set up. */
export function setUpInTsup({ plugins = [] }: BuildOptions): void {
  runAfter(plugins, 0, { expandLoaded, finish: (last) => expandAndCheck(last, FIX) });
}

function expandAndCheck(build: PluginBuild, fix: string): void {
  const errorFor = (file: string): { text: string; pluginName: string } => ({
    text: survived(file, fix),
    pluginName: NAME,
  });
  expandOnLoad(build, SCRIPT);
  build.onResolve({ filter: new RegExp(`^${MACRO_MODULE}$`) }, ({ importer }) => ({
    errors: [errorFor(importer)],
  }));

  // Nothing is resolved without `bundle`, and an earlier plugin may resolve the import itself.
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => ({ errors: metafile ? importersIn(metafile).map(errorFor) : [] }));
}

export function expandOnLoad(build: PluginBuild, filter: RegExp): void {
  const options = build.initialOptions;
  // `Bun.build`, which has a `config`, ignores the map in what a plugin serves.
  const positions = options.sourcemap && !('config' in build) ? 'map' : 'lines';

  build.onLoad({ filter, namespace: 'file' }, async ({ path, suffix = '', with: attributes }) => {
    const loader = loaderOf(path, options.loader);
    if (attributes?.['type'] || !SCRIPT_LOADER.test(loader)) return undefined;
    const result = expand(await readFile(path, 'utf8'), path + suffix, positions);
    return result && { ...result, loader };
  });
}

/** Expands what another plugin has made of a script. No line moves, so its source map still fits. */
async function expandLoaded(
  { path, namespace }: OnLoadArgs,
  loaded: OnLoadResult,
): Promise<OnLoadResult> {
  const { contents, loader = 'js' } = loaded;
  if (!contents || namespace !== 'file' || !SCRIPT.test(path) || !SCRIPT_LOADER.test(loader))
    return loaded;

  const result = expand(Buffer.from(contents).toString(), path, 'lines');
  if (!result?.errors) return { ...loaded, ...result };
  const asWritten = expand(await readFile(path, 'utf8'), path, 'lines');
  const errors = asWritten?.errors ?? [{ text: `${path}: ${COMPILED}`, pluginName: NAME }];
  return { ...loaded, errors };
}

function expand(code: string, id: string, positions: 'map' | 'lines'): OnLoadResult | undefined {
  try {
    const output = expandModule(code, id, positions);
    return output && { contents: output.code + (output.map ? inlineMap(output.map) : '') };
  } catch (error) {
    if (!isMacroError(error)) throw error;
    return { errors: [{ text: error.message, location: error.loc, pluginName: NAME }] };
  }
}

/** As in esbuild, the longest extension that has a loader decides. */
function loaderOf(path: string, loaders: Record<string, Loader> = {}): Loader {
  const [extension] = Object.keys(loaders)
    .filter((candidate) => candidate !== '' && path.endsWith(candidate))
    .toSorted((a, b) => b.length - a.length);
  return (extension && loaders[extension]) || (extname(path).replace(/^\.[cm]?/, '') as Loader);
}

function inlineMap(map: object): string {
  const data = Buffer.from(JSON.stringify(map)).toString('base64');
  return `\n//# sourceMappingURL=data:application/json;base64,${data}`;
}

function importersIn({ inputs, outputs }: Metafile): string[] {
  const importing = <File extends { imports: { path: string; original?: string }[] }>(
    files: Record<string, File>,
  ): [string, File][] =>
    Object.entries(files).filter(([, { imports }]) =>
      imports.some(({ path, original = path }) => original === MACRO_MODULE),
    );
  const sources = importing(inputs).map(([file]) => file);
  // Without `bundle`, only the outputs list their imports.
  if (sources.length > 0) return sources;
  return importing(outputs).map(([file, { entryPoint }]) => entryPoint ?? file);
}
