import type { DepOptimizationOptions, Plugin } from 'vite' with { 'resolution-mode': 'import' };
import { SCRIPT_EXTENSION } from '../../../pipeline/languages.js';
import { MACRO_MODULE } from '../../../pipeline/public-names.js';
import { unexpandedDependencies } from './dependencies.js';
import { expandOnLoad } from './esbuild/index.js';
import { rollupPlugin, transformHook } from './rollup.js';

const name = 'err-per-field';
const DEPENDENCY = new RegExp(String.raw`[\\/]node_modules[\\/].*\.${SCRIPT_EXTENSION}$`);

export function vitePlugin(): Plugin {
  return {
    ...rollupPlugin(),
    enforce: 'pre',
    // Vite merges each of these with the user's own.
    config(config, { command, isSsrBuild }) {
      const mayRunOnServer = command === 'serve' || isSsrBuild || config.builder;
      const noExternal = mayRunOnServer ? unexpandedDependencies(config.root, command) : [];
      return {
        // A worker is built apart, with a list of plugins of its own.
        worker: { plugins: () => [vitePlugin()] },
        optimizeDeps: optimizeDeps(this?.meta),
        // Node would load an external package as it is.
        ...(noExternal.length > 0 && { ssr: { noExternal } }),
      };
    },
    // The top-level `optimizeDeps` reaches only the client.
    configEnvironment(environment) {
      return environment === 'client' ? undefined : { optimizeDeps: optimizeDeps(this?.meta) };
    },
  };
}

/** Expands a dependency before it is pre-bundled, which rewrites its constants and imports. */
function optimizeDeps(meta: { rolldownVersion?: string } | undefined): DepOptimizationOptions {
  // The dependency scanner reads files before any plugin has expanded them.
  const exclude = [MACRO_MODULE];
  if (meta?.rolldownVersion) {
    return {
      exclude,
      rolldownOptions: { plugins: [{ name, transform: transformHook(DEPENDENCY) }] },
    };
  }
  return {
    exclude,
    esbuildOptions: { plugins: [{ name, setup: (build) => expandOnLoad(build, DEPENDENCY) }] },
  };
}
