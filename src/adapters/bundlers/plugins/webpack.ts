import { SCRIPT_EXTENSION } from '../../../pipeline/languages.js';
import { MACRO_MODULE } from '../../../pipeline/public-names.js';
import { survived } from './survivors.js';

// The little that we use of a compiler, which webpack and Rspack have in common.
interface Hook<Args extends unknown[]> {
  tap(name: string, listener: (...args: Args) => void): void;
}
interface Module {
  /** An external has `userRequest` alone. */
  rawRequest?: string;
  userRequest?: string;
  resource?: string;
}
interface Compilation {
  errors: Error[];
  moduleGraph: {
    getIncomingConnections(module: Module): Iterable<{ originModule: Module | null }>;
  };
  hooks: { finishModules: Hook<[Iterable<Module>]> };
}
interface Compiler {
  options: { module: { rules: object[] } };
  webpack: { WebpackError: new (message: string) => Error };
  hooks: { compilation: Hook<[Compilation]> };
}

export function webpackPlugin(): { apply(compiler: Compiler): void } {
  return {
    apply({ options, hooks, webpack }) {
      options.module.rules.push({
        test: new RegExp(String.raw`\.(?:${SCRIPT_EXTENSION}|vue|svelte)$`),
        enforce: 'pre',
        loader: require.resolve('../loader.js'),
      });

      // This looks for an import that survives. A resolver hook would miss externals and cached modules.
      hooks.compilation.tap('err-per-field', (compilation) => {
        compilation.hooks.finishModules.tap('err-per-field', (modules) => {
          for (const importer of importersOfMacro(compilation, modules)) {
            compilation.errors.push(new webpack.WebpackError(survived(importer)));
          }
        });
      });
    },
  };
}

function importersOfMacro(
  { moduleGraph }: Compilation,
  all: Iterable<Module>,
): Set<string | undefined> {
  const macros = [...all].filter((each) => (each.rawRequest ?? each.userRequest) === MACRO_MODULE);
  const connections = macros.flatMap((macro) =>
    Array.from(moduleGraph.getIncomingConnections(macro)),
  );
  return new Set(connections.map(({ originModule }) => originModule?.resource));
}
