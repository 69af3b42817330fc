import { errPerField } from 'err-per-field/macro';

errPerField({ bar2: 'optional' });
