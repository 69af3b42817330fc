import { errPerField } from 'err-per-field/macro';

const spec = { text: 'maybeEmpty', answer: 'dataError', hook: 'swr' } as const;

export const convert = errPerField(spec);
export const partition = errPerField.partition(spec);
