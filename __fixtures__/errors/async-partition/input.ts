import { errPerField } from 'err-per-field/macro';

errPerField.async.partition({ user: 'settled' });
