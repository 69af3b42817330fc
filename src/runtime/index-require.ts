import { errPerField } from './index.js';

// As for the macro, `const errPerField = require(…)` calls the module itself.
export = Object.assign(errPerField, { errPerField, default: errPerField });
