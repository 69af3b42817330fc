import { plugins } from './plugin.mjs';

/** Expands `errPerField` in Rolldown. */
const errPerField: () => { name: string } = plugins.rolldown;

export default errPerField;
