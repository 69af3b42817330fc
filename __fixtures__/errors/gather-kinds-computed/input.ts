import { errPerField } from 'err-per-field/macro';

errPerField.gather(flag ? 'zod' : 'either', { user });
