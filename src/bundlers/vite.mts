import { plugins } from './plugin.mjs';

/** Expands `errPerField` in Vite. */
const errPerField: () => { name: string } = plugins.vite;

export default errPerField;
