import { errPerField } from 'err-per-field/macro';

export const convert = errPerField({
  __proto__: 'maybeNone',
  constructor: 'maybeNone',
  'a-b': 'maybeError',
  0: 'maybeNone',
  'say "hi"\n': 'maybeNone',
  名前: 'maybeNone',
  class: 'maybeNone',
  wrapper: 'maybeNone',
});
