import { errPerField } from 'err-per-field/macro';

errPerField({ 0: 'maybeNone', '0': 'maybeError' });
