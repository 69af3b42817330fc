import { errPerField } from 'err-per-field/macro';

errPerField.gather('settled', fields, { __proto__: null });
