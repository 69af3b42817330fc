import { errPerField } from 'err-per-field/macro';

const defaults = { tips: [] };
errPerField.gather('settled', { user, tips }, defaults);
