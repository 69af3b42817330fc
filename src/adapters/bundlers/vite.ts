import { vitePlugin } from './plugins/vite.js';

/** Expands `errPerField` in Vite. */
const errPerField: () => { name: string } = vitePlugin;

Object.assign(errPerField, { default: errPerField });
export = errPerField;
