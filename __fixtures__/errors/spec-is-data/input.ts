import { errPerField } from 'err-per-field/macro';

errPerField({ name: 'Ada', age: { ok: true, value: 36 } });
