import { errPerField } from 'err-per-field/macro';

const split = errPerField.partition;
