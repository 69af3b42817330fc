import { MACRO_MODULE } from '../../../pipeline/public-names.js';

const USUAL_FIX =
  'Either its format is not a script, or another plugin added the import later. ' +
  'Call the macro in a .ts or .js file, and import the converter from there.';

/** The message for an import of the macro that is still there when the build resolves it. */
export function survived(importer: string | undefined, fix = USUAL_FIX): string {
  return `${importer || 'The entry'} still imports '${MACRO_MODULE}' after expansion, so the output would need the package at run time. ${fix}`;
}
