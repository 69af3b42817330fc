// esbuild gives a file to the first plugin that loads it, and has no way to pass it on.
// So we wrap the `setup` of each plugin that is listed after ours, to learn its `onLoad` callbacks.
import type { OnLoadArgs, OnLoadOptions, OnLoadResult } from 'esbuild';
import type { PartialMessage, Plugin, PluginBuild } from 'esbuild';
import { bunConfigOf } from './bun.js';

type Load = Parameters<PluginBuild['onLoad']>[1];
type Hook = OnLoadOptions & { load: Load };

/** Changes what a later plugin has loaded. */
type AfterLoad = (file: OnLoadArgs, loaded: OnLoadResult) => Promise<OnLoadResult>;

export interface LaterPlugins {
  /** The names of those that cannot be wrapped. */
  frozen: string[];
  /** The names of those whose callbacks we have missed, because we were given a copy of the options. */
  unseen(): string[];
  /** Offers a file to each in turn, as esbuild would, and gives the first answer. */
  load(file: OnLoadArgs): Promise<OnLoadResult | undefined>;
}

interface Build {
  afterLoad: AfterLoad;
  /** For each plugin that is still to be set up, the list that its callbacks go into. */
  awaited: Map<Plugin, Hook[]>;
}

/** A plugin object may be shared, so its wrapper must look up whether this build has our plugin. */
const builds = new WeakMap<object, Build>();
const wrapped = new WeakSet<Plugin>();
/** Wrapped plugins that were set up with options that we do not know. */
const setUpElsewhere = new WeakSet<Plugin>();

/** The one object that all plugins of a build get. Bun copies `initialOptions` for each. */
function keyOf(build: PluginBuild): object {
  return bunConfigOf(build) ?? build.initialOptions;
}

/** Wraps these plugins, which are not set up yet. Nothing here relies on their ever being set up. */
export function wrapLater(
  build: PluginBuild,
  plugins: Plugin[],
  afterLoad: AfterLoad,
): LaterPlugins {
  // Two builds that start together may share their options, and then share these lists.
  const awaited = builds.get(keyOf(build))?.awaited ?? new Map<Plugin, Hook[]>();
  builds.set(keyOf(build), { afterLoad, awaited });

  const frozen = plugins.filter((plugin) => !wrap(plugin));
  const hooksByPlugin = plugins.map((plugin) => {
    const hooks = awaited.get(plugin) ?? [];
    awaited.set(plugin, hooks);
    return { name: plugin.name, hooks };
  });

  return {
    frozen: frozen.map(({ name }) => name),
    unseen: () =>
      plugins
        .filter((plugin) => awaited.has(plugin) && setUpElsewhere.has(plugin))
        .map(({ name }) => name),
    async load(file) {
      for (const { name, hooks } of hooksByPlugin) {
        for (const hook of hooks.filter((each) => accepts(each, file))) {
          const loaded = await run(hook, file);
          if (loaded) return signed(loaded, loaded.pluginName ?? name);
        }
      }
      return undefined;
    },
  };
}

/** Makes a plugin's `setup` report to us. Gives `false` if the plugin is frozen. */
function wrap(plugin: Plugin): boolean {
  if (wrapped.has(plugin)) return true;
  const { setup } = plugin;
  const isWrapped = Reflect.set(plugin, 'setup', (build: PluginBuild) =>
    setup(observed(build, plugin)),
  );
  if (isWrapped) wrapped.add(plugin);
  return isWrapped;
}

/** The `build` that a later plugin gets: its `onLoad` also notes each callback. */
export function observed(build: PluginBuild, plugin: Plugin): PluginBuild {
  const ours = builds.get(keyOf(build));
  if (!ours) {
    setUpElsewhere.add(plugin);
    return build;
  }
  const hooks = ours.awaited.get(plugin);
  ours.awaited.delete(plugin);

  const observer: PluginBuild = {
    ...build,
    onLoad(options, load) {
      hooks?.push({ ...options, load });
      // esbuild itself calls this for the files that we decline, such as virtual ones.
      build.onLoad(options, async (file) => {
        const loaded = await load(file);
        return loaded && ours.afterLoad(file, loaded);
      });
      // Bun lets these calls be chained.
      return observer;
    },
  };
  return observer;
}

function accepts({ filter, namespace }: Hook, file: OnLoadArgs): boolean {
  return (!namespace || namespace === file.namespace) && file.path.search(filter) >= 0;
}

async function run({ load }: Hook, file: OnLoadArgs): Promise<OnLoadResult | null | undefined> {
  try {
    return await load(file);
  } catch (error) {
    const text = String((error as Partial<Error> | undefined)?.message ?? error);
    return { errors: [{ text, detail: error }] };
  }
}

/** esbuild would report these messages under the name of our plugin. */
function signed(loaded: OnLoadResult, pluginName: string): OnLoadResult {
  const sign = (messages: PartialMessage[] = []): PartialMessage[] =>
    messages.map((message) => ({ ...message, pluginName: message.pluginName || pluginName }));
  return { ...loaded, errors: sign(loaded.errors), warnings: sign(loaded.warnings) };
}
