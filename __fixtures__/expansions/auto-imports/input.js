import { errPerField, gather } from 'err-per-field/macro';

// Nothing here declares `bar2`, `wrapper`, `errors` or `item`.
export const elsewhere = () => [bar2, wrapper, errors, item];

export const toFoo = errPerField({ bar2: 'maybeNone', bar3: 'maybeError' });
export const page = (user) => gather('queryData', { user });
