import { plugins } from './plugin.mjs';

/** Expands `errPerField` in webpack. */
const errPerField: () => { apply(compiler: object): void } = plugins.webpack;

export default errPerField;
