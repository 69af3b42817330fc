import { errPerField } from 'err-per-field/macro';

errPerField.gatherAsync('settled', ...rest);
