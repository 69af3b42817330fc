import { MACRO_MODULE } from '../../../pipeline/names.js';
import { survived } from './survivors.js';

// The little that we use of a compiler, which webpack and Rspack have in common.
interface Hook<Args extends unknown[]> {
  tap(name: string, listener: (...args: Args) => void): void;
}
interface Factory {
  hooks: { beforeResolve: Hook<[{ request: string; contextInfo: { issuer: string } }]> };
}
interface Compiler {
  options: { module: { rules: object[] } };
  webpack: { WebpackError: new (message: string) => Error };
  hooks: { compilation: Hook<[{ errors: Error[] }, { normalModuleFactory: Factory }]> };
}

export function webpackPlugin(): { apply(compiler: Compiler): void } {
  return {
    apply({ options, hooks, webpack }) {
      options.module.rules.push({
        test: /\.(?:[cm]?[jt]sx?|vue|svelte)$/,
        enforce: 'pre',
        loader: require.resolve('../loader.js'),
      });

      // This comes before `externals`, which would take the import past the resolver.
      hooks.compilation.tap('err-per-field', (compilation, { normalModuleFactory }) => {
        normalModuleFactory.hooks.beforeResolve.tap('err-per-field', ({ request, contextInfo }) => {
          if (request !== MACRO_MODULE) return;
          compilation.errors.push(new webpack.WebpackError(survived(contextInfo.issuer)));
        });
      });
    },
  };
}
