import { extname } from 'node:path';
import type { BuildOptions, Loader } from 'esbuild';
import { createUnplugin, type UnpluginContextMeta, type UnpluginOptions } from 'unplugin';
import { MacroError } from '../macro-error.js';
import { MACRO_MODULE } from '../names.js';
import { transformModule } from './module.js';
import { checkExternals, survived, type ModuleGraph } from './survivors.js';

const MACRO_ID = new RegExp(`^${MACRO_MODULE}$`);
const AS_ASSET = /[?&](?:raw|url)(?:[&=]|$)/;
const SCRIPT = /\.(?:[cm]?[jt]sx?|vue|svelte)(?:[?&#]|$)/;

// Each entry restates its type, because unplugin's own would need every bundler installed.
export const plugins = createUnplugin<undefined, false>(createPlugin);

function createPlugin(_: unknown, { framework }: UnpluginContextMeta): UnpluginOptions {
  const isRollupLike = ['vite', 'rollup', 'rolldown'].includes(framework);

  const transform = {
    // The others would have to load every image and font only to look for the import.
    filter: {
      code: MACRO_MODULE,
      id: { include: isRollupLike ? [] : [SCRIPT], exclude: AS_ASSET },
    },
    // Types must still be there to read, whatever the order of the plugins.
    order: 'pre',
    handler(code, id) {
      try {
        return transformModule(code, id);
      } catch (error) {
        if (!(error instanceof MacroError)) throw error;
        const { reason, loc, frame, message } = error;
        // Only the Rollup family prints a position and a frame by itself.
        const report = isRollupLike ? { message: reason, id, loc, frame } : { message, loc };
        this.error(report);
        return undefined;
      }
    },
  } satisfies UnpluginOptions['transform'] & { order: 'pre' };

  return {
    name: 'err-per-field',
    enforce: 'pre',
    transform,
    resolveId: {
      filter: { id: MACRO_ID },
      handler(_id, importer) {
        throw survived(importer ?? 'The entry');
      },
    },
    rollup: { buildEnd },
    rolldown: { buildEnd },
    vite: {
      buildEnd,
      // The dependency scanner reads files before any plugin has expanded them.
      config: () => ({ optimizeDeps: { exclude: [MACRO_MODULE] } }),
    },
    esbuild: esbuildOptions(),
  };
}

function buildEnd(this: ModuleGraph): void {
  checkExternals(this);
}

/** unplugin would pick a loader by extension alone, and so lose `loader: { '.js': 'jsx' }`. */
function esbuildOptions(): UnpluginOptions['esbuild'] {
  let configured: BuildOptions['loader'];
  return {
    onResolveFilter: MACRO_ID,
    config(options) {
      configured = options.loader;
    },
    loader: (_code, id) =>
      configured?.[extname(id)] ?? ((/[jt]sx?$/.exec(id)?.[0] ?? 'js') as Loader),
  };
}
