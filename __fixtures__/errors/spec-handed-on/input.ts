import { errPerField } from 'err-per-field/macro';

const spec = { a: 'maybeNone' };
Object.assign(spec, more);
errPerField(spec);
