import { setUp } from './plugins/esbuild.js';

/** Expands `errPerField` in esbuild. */
const errPerField: () => { name: string; setup(build: object): void | Promise<void> } = () => ({
  name: 'err-per-field',
  setup: setUp,
});

Object.assign(errPerField, { default: errPerField });
export = errPerField;
