import { errPerField } from 'err-per-field/macro';

errPerField(makeSpec());
