import { rollupPlugin } from './plugins/rollup.js';

/** Expands `errPerField` in Rollup. */
const errPerField: () => { name: string } = rollupPlugin;

Object.assign(errPerField, { default: errPerField });
export = errPerField;
