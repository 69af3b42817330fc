import { type errPerField } from 'err-per-field/macro';

errPerField({});
