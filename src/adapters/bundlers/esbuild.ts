import { NAME, setUp, setUpInTsup } from './plugins/esbuild/index.js';

/** Expands `errPerField` in esbuild or tsup. */
const errPerFieldPlugin: () => {
  name: string;
  setup(build: object): void | Promise<void>;
} = () =>
  // esbuild refuses a plugin with any other enumerable key.
  Object.defineProperty({ name: NAME, setup: setUp }, 'esbuildOptions', { value: setUpInTsup });

Object.assign(errPerFieldPlugin, { default: errPerFieldPlugin });
export = errPerFieldPlugin;
