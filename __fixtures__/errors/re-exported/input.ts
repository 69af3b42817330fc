import { errPerField } from 'err-per-field/macro';

export { errPerField };
