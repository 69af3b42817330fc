import { errPerField } from 'err-per-field/macro';

const spec = { a: 'maybeNone' };
spec.a = 'zod';
errPerField(spec);
