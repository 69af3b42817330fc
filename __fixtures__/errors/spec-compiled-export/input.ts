import { errPerField } from 'err-per-field/macro';

exports.spec = { a: 'maybeNone' };
errPerField(exports.spec);
