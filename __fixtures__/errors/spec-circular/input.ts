import { errPerField } from 'err-per-field/macro';

const a = { ...b };
const b = { ...a };
errPerField(a);
