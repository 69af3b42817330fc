import { errPerField } from 'err-per-field/macro';

errPerField({ a: 'maybeNone' }, wrapper);
