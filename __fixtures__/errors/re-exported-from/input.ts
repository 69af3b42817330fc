import 'err-per-field/macro';

export { errPerField } from 'err-per-field/macro';
