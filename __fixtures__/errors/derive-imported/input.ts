import { errPerField } from 'err-per-field/macro';

import type { Foo } from './foo';

errPerField<Foo>();
