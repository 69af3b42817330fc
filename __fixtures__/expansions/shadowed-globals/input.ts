import { errPerField } from 'err-per-field/macro';

export function hidden(fields: object, Array: 0, Object: 0, Promise: 0, Symbol: 0, TypeError: 0) {
  return [errPerField.gatherAsync('settled', fields), errPerField.async({ a: 'settled' })(fields)];
}

export function onlyTypes(fields: object) {
  interface Promise {}
  return errPerField.async({ a: 'settled' })(fields);
}
