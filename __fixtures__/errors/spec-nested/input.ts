import { errPerField } from 'err-per-field/macro';

errPerField({ id: 'maybeNone', user: { address: { city: 'maybeNone' } } });
