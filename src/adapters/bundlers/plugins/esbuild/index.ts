import type { BuildOptions, Metafile, OnLoadArgs } from 'esbuild';
import type { PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { SCRIPT } from '../../../../pipeline/languages.js';
import { MACRO_MODULE, TYPES_MODULE } from '../../../../pipeline/public-names.js';
import { survived } from '../survivors.js';
import { observed, wrapLater } from './later-plugins.js';
import { expandContents, Scripts } from './scripts.js';

export const NAME = TYPES_MODULE;

const MACRO_IMPORT = new RegExp(`^${MACRO_MODULE}$`);

/** The first of tsup's own plugins. It calls `esbuildOptions` on each entry of tsup's `plugins`. */
const TSUP_OPTIONS = 'modify-options';

// What to do about an import that survives, by the place of our plugin in the list.
const IF_FIRST =
  'The plugin that loads this file gives it in a form that cannot be expanded. ' +
  "Have that plugin call expand() from 'err-per-field/expand', or call the macro in a .ts or .js file.";
const IF_LATER =
  'esbuild gives a file to the first plugin that loads it. List errPerField() first, ' +
  "or have that plugin call expand() from 'err-per-field/expand'.";
const IF_AFTER_TSUP =
  "One of tsup's own plugins has loaded the file. Move errPerField() from `esbuildPlugins` to `plugins`.";

const LIST_OURS =
  'List errPerField() itself in `plugins`, and do not set it up from another plugin.';

export function setUp(build: PluginBuild): void {
  const { plugins = [] } = build.initialOptions;
  const index = plugins.findIndex(({ name, setup }) => name === NAME || setup === setUp);
  const isAfterTsup = plugins.slice(0, index).some(({ name }) => name === TSUP_OPTIONS);
  const fix = index === 0 ? IF_FIRST : isAfterTsup ? IF_AFTER_TSUP : IF_LATER;
  addHooks(build, index < 0 ? undefined : plugins.slice(index + 1), fix);
}

/** tsup gives us no `build`, so we borrow that of its next plugin, before that one is set up. */
export function setUpInTsup({ plugins = [] }: BuildOptions): void {
  const later = plugins.slice(plugins.findIndex(({ name }) => name === TSUP_OPTIONS) + 1);
  const [next] = later;
  if (!next) throw new Error("tsup's own plugins are missing. Do not replace `options.plugins`.");
  const { setup } = next;
  next.setup = (build) => {
    addHooks(build, later, IF_FIRST);
    return setup(observed(build, next));
  };
}

/** For Vite's pre-bundling of dependencies, where no other plugin loads a script. */
export function expandOnLoad(build: PluginBuild, filter: RegExp): void {
  const scripts = new Scripts(build);
  build.onLoad({ filter, namespace: 'file' }, async (file) => {
    const code = await scripts.read(file);
    return code ? scripts.expandWritten(file, code) : undefined;
  });
}

/**
 * Registers every hook at once, so that none depends on another plugin's being set up.
 * `plugins` are those after ours. They are unknown if ours is not in the build's list.
 */
function addHooks(build: PluginBuild, plugins: Plugin[] | undefined, fix: string): void {
  const scripts = new Scripts(build);
  const later = wrapLater(build, plugins ?? [], (file, loaded) =>
    scripts.expandLoaded(file, loaded),
  );

  const skippedFor = ({ path }: OnLoadArgs): string[] => {
    const notAsked = `cannot be asked to load ${path}, and its work on that file would be lost`;
    if (!plugins) return [`Any plugin after errPerField() ${notAsked}. ${LIST_OURS}`];
    return [
      ...later.frozen.map((name) => frozen(name, `it ${notAsked}`)),
      ...later.unseen().map((name) => `The plugin '${name}' ${notAsked}. ${LIST_OURS}`),
    ];
  };

  build.onLoad({ filter: SCRIPT, namespace: 'file' }, async (file) => {
    const code = await scripts.read(file);
    const written = code && scripts.expandWritten(file, code);
    if (!written) return undefined;
    // Bun drops the `errors` of a result.
    const skipped = skippedFor(file).join('\n');
    if (skipped) throw Object.assign(new Error(skipped), { stack: skipped });
    const loaded = await later.load(file);
    return loaded ? scripts.expandLoaded(file, loaded) : written;
  });
  expandStdin(build);
  const causes = later.frozen.map((name) =>
    frozen(name, 'the files that it loads are not expanded'),
  );
  refuseSurvivors(build, [...causes, fix].join(' Otherwise: '));
}

function frozen(name: string, consequence: string): string {
  return `The plugin '${name}' is frozen, so ${consequence}. List a copy of it: { ...plugin }.`;
}

/** No `onLoad` sees `stdin`. */
function expandStdin({ initialOptions: options, onStart, onResolve }: PluginBuild): void {
  if (!options.stdin) return;
  const { contents, sourcefile = '<stdin>', loader = 'js' } = options.stdin;
  const result = expandContents(contents, sourcefile, loader);
  if (result?.contents !== undefined) {
    options.stdin = { ...options.stdin, contents: result.contents };
  } else if (result) {
    onStart(() => result);
    // The build fails, and need not also report the import that is left.
    onResolve({ filter: MACRO_IMPORT }, () => ({ external: true }));
  }
}

function refuseSurvivors(build: PluginBuild, fix: string): void {
  const errorFor = (file: string): PartialMessage => ({
    text: survived(file, fix),
    pluginName: NAME,
  });
  build.onResolve({ filter: MACRO_IMPORT }, ({ importer }) => ({
    errors: [errorFor(importer)],
  }));

  // Nothing is resolved without `bundle`, and an earlier plugin may resolve the import itself.
  build.initialOptions.metafile = true;
  build.onEnd(({ metafile }) => ({ errors: metafile ? importersIn(metafile).map(errorFor) : [] }));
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
