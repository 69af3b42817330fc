import { errPerField } from 'err-per-field/macro';

import { spec } from './spec';

errPerField({ ...spec });
