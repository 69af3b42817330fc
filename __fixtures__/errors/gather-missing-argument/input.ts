import { errPerField } from 'err-per-field/macro';

errPerField.gather({ user, orders });
