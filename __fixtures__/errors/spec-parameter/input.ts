import { errPerField } from 'err-per-field/macro';

const spec = { a: 'zod' };
const make = (spec) => errPerField(spec);
