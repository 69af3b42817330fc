import { errPerField } from 'err-per-field/macro';

const toAddress = errPerField({ city: 'maybeNone' });
const toUser = errPerField({ address: 'maybeError' });

export const load = (city: string | null) => toUser({ address: toAddress({ city }) });
