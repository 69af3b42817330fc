import { errPerField } from 'err-per-field/macro';

import * as N from './types';

interface T extends N.B {}
errPerField<T>();
