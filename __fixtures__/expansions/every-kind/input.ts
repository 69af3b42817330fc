import { errPerField } from 'err-per-field/macro';

const spec = {
  maybeNone: 'maybeNone',
  maybeError: 'maybeError',
  settled: 'settled',
  neverthrow: 'neverthrow',
  effectResult: 'effectResult',
  effectExit: 'effectExit',
  either: 'either',
  option: 'option',
  trueMyth: 'trueMyth',
  zod: 'zod',
  standardSchema: 'standardSchema',
  query: 'query',
} as const;

export const convert = errPerField(spec);
export const partition = errPerField.partition(spec);
