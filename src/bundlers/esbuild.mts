import { plugins } from './plugin.mjs';

/** Expands `errPerField` in esbuild. */
const errPerField: () => { name: string; setup(build: object): void | Promise<void> } =
  plugins.esbuild;

export default errPerField;
