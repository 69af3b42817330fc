import { errPerField } from 'err-per-field/macro';

const KIND = 'query';

export const all = (queries: object) => errPerField.gather(KIND, queries);
export const filled = (form: object) => errPerField.gather('maybeEmpty', { ...form }, { note: null });
