import { webpackPlugin } from './plugins/webpack.js';

/** Expands `errPerField` in webpack. */
const errPerFieldPlugin: () => { apply(compiler: object): void } = webpackPlugin;

Object.assign(errPerFieldPlugin, { default: errPerFieldPlugin });
export = errPerFieldPlugin;
