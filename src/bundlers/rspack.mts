import { plugins } from './plugin.mjs';

/** Expands `errPerField` in Rspack. */
const errPerField: () => { apply(compiler: object): void } = plugins.rspack;

export default errPerField;
