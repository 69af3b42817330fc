import { errPerField } from 'err-per-field/macro';

const spec = { a: 'maybeNone' };
const alias = spec;
errPerField(spec);
delete (alias as any).a;
