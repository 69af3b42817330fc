import { errPerField } from 'err-per-field/macro';

import('err-per-field/macro');
