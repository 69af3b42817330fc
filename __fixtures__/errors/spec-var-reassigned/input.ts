import { errPerField } from 'err-per-field/macro';

var spec = { a: 'maybeNone' };
spec = {};
errPerField(spec);
