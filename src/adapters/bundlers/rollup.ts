import { rollupPlugin } from './plugins/rollup.js';

/** Expands `errPerField` in Rollup or Rolldown. */
const errPerFieldPlugin: () => { name: string } = rollupPlugin;

Object.assign(errPerFieldPlugin, { default: errPerFieldPlugin });
export = errPerFieldPlugin;
