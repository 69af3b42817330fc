import { vitePlugin } from './plugins/vite.js';

/** Expands `errPerField` in Vite. */
const errPerFieldPlugin: () => { name: string } = vitePlugin;

Object.assign(errPerFieldPlugin, { default: errPerFieldPlugin });
export = errPerFieldPlugin;
