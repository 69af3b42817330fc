import { plugins } from './plugin.mjs';

/** Expands `errPerField` in Rollup. */
const errPerField: () => { name: string } = plugins.rollup;

export default errPerField;
