import { setUp } from './plugins/esbuild.js';

/** Expands `errPerField` in esbuild. */
const errPerFieldPlugin: () => {
  name: string;
  setup(build: object): void | Promise<void>;
} = () => ({
  name: 'err-per-field',
  setup: setUp,
});

Object.assign(errPerFieldPlugin, { default: errPerFieldPlugin });
export = errPerFieldPlugin;
