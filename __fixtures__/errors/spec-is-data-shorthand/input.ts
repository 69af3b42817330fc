import { errPerField } from 'err-per-field/macro';

export const check = (name: string | null) => errPerField({ name });
