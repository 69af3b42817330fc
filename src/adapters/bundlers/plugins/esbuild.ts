import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Loader, Metafile, PluginBuild } from 'esbuild';
import { MACRO_MODULE } from '../../../pipeline/names.js';
import { expandModule, isMacroError } from '../../text/on-demand.js';
import { survived } from './survivors.js';

const SCRIPT = /\.[cm]?[jt]sx?$/;

const SCRIPT_LOADER = /^(?:[jt]sx?|default)$/;

const FIX =
  'esbuild gives a file to the first plugin that loads it. List errPerField() first, ' +
  "or have that plugin call expand() from 'err-per-field/expand'.";

export function setUp(build: PluginBuild): void {
  expandOnLoad(build, SCRIPT);
  build.onResolve({ filter: new RegExp(`^${MACRO_MODULE}$`) }, ({ importer }) => ({
    errors: [{ text: survived(importer, FIX) }],
  }));

  // Nothing is resolved without `bundle`, and an earlier plugin may resolve the import itself.
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => ({
    errors: metafile ? importersIn(metafile).map((file) => ({ text: survived(file, FIX) })) : [],
  }));
}

export function expandOnLoad(build: PluginBuild, filter: RegExp): void {
  const options = build.initialOptions;
  // `Bun.build`, which has a `config`, ignores the map in what a plugin serves.
  const positions = options.sourcemap && !('config' in build) ? 'map' : 'lines';

  build.onLoad({ filter, namespace: 'file' }, async ({ path, suffix = '', with: attributes }) => {
    const loader = loaderOf(path, options.loader);
    if (attributes?.['type'] || !SCRIPT_LOADER.test(loader)) return undefined;
    try {
      const output = expandModule(await readFile(path, 'utf8'), path + suffix, positions);
      return (
        output && { contents: output.code + (output.map ? inlineMap(output.map) : ''), loader }
      );
    } catch (error) {
      if (!isMacroError(error)) throw error;
      return { errors: [{ text: error.message, location: error.loc }] };
    }
  });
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
