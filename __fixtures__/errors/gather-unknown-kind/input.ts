import { errPerField } from 'err-per-field/macro';

errPerField.gather('setled', { user });
