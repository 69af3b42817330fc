// esbuild gives a file to one plugin alone, and has no way to pass it on. So that later plugins
// lose nothing, we wrap their `setup`: they load first, and we expand what they give.
import type { OnLoadArgs, OnLoadResult, Plugin, PluginBuild } from 'esbuild';

interface Steps {
  expandLoaded(file: OnLoadArgs, loaded: OnLoadResult): Promise<OnLoadResult>;
  /** Runs once the last plugin is set up. */
  finish(build: PluginBuild): void;
}

/** By a build's list of plugins, since a plugin may also serve a build that lacks ours. */
const builds = new WeakMap<Plugin[], Steps & { last: Plugin }>();
const wrapped = new WeakSet<Plugin>();

/** Wraps the plugins from `start` on. If there is none, it says so, and `finish` is left to the caller. */
export function runAfter(plugins: Plugin[], start: number, steps: Steps): boolean {
  const last = plugins.slice(start).filter(wrap).at(-1);
  if (last) builds.set(plugins, { ...steps, last });
  return last !== undefined;
}

/** False for a frozen plugin. If that one loads a file with the macro, the build stops on the import. */
function wrap(plugin: Plugin): boolean {
  if (wrapped.has(plugin)) return true;
  const { setup } = plugin;
  const wrapper: Plugin['setup'] = async (build) => {
    const steps = builds.get(build.initialOptions.plugins ?? []);
    if (!steps) return setup(build);
    const onLoad: PluginBuild['onLoad'] = (options, load) =>
      build.onLoad(options, async (file) => {
        const loaded = await load(file);
        return loaded && steps.expandLoaded(file, loaded);
      });
    await setup({ ...build, onLoad });
    if (plugin === steps.last) steps.finish(build);
  };
  return Reflect.set(plugin, 'setup', wrapper) && Boolean(wrapped.add(plugin));
}
