import { errPerField } from 'err-per-field/macro';

let spec = { a: 'maybeNone' };
errPerField(spec);
