import { webpackPlugin } from './plugins/webpack.js';

/** Expands `errPerField` in Rspack. */
const errPerField: () => { apply(compiler: object): void } = webpackPlugin;

Object.assign(errPerField, { default: errPerField });
export = errPerField;
