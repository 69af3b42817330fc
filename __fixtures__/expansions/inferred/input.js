import { errPerField } from 'err-per-field/macro';

export const toFoo = errPerField({ bar2: 'maybeNone', bar3: 'maybeError' });
