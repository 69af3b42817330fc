import byDefault, { errPerField as a, errPerField as b } from 'err-per-field/macro';

export const toFoo = byDefault({ bar2: 'maybeNone', bar3: 'maybeError' });
export const toFooA = a({ bar2: 'maybeNone', bar3: 'maybeError' });
export const toFooB = b({ bar2: 'maybeNone', bar3: 'maybeError' });
