// `err-per-field` itself has only types. If a user imports a function from there, TypeScript would
// suggest a type with a similar name. So its declarations also export each function's name, as a
// value whose error names the right entry. No code stands behind these values.
//
// Auto-import must not offer them. TypeScript 5 and 6 pass over a value that is merged with a type,
// as `call` is. TypeScript 7 passes over an export if the file has a type of the exported name.
const { FUNCTIONS, MACRO_MODULE } = require('../dist/pipeline/public-names.js');

module.exports = `
declare namespace WrongEntry {
  const value: { "Import this from '${MACRO_MODULE}'": never };
}
import call = WrongEntry.value;
${['call', ...FUNCTIONS].map((name) => `type ${name} = never;`).join('\n')}
export { ${FUNCTIONS.map((name) => `call as ${name}`).join(', ')} };
`;
