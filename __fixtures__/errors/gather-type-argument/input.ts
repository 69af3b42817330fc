import { errPerField } from 'err-per-field/macro';

errPerField.gather<Page>('settled', { user });
