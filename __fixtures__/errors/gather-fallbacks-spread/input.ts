import { errPerField } from 'err-per-field/macro';

errPerField.gather('settled', { user, tips }, { ...defaults });
