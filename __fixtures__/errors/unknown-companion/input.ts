import { errPerField } from 'err-per-field/macro';

errPerField.all({ a: 'maybeNone' });
