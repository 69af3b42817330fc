import { webpackPlugin } from './plugins/webpack.js';

/** Expands `errPerField` in webpack or Rspack. */
const errPerFieldPlugin: () => { apply(compiler: object): void } = webpackPlugin;

Object.assign(errPerFieldPlugin, { default: errPerFieldPlugin });
export = errPerFieldPlugin;
