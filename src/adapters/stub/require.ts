import { errPerField } from './index.js';

// `const errPerField = require(…)` calls the module itself.
export = Object.assign(errPerField, { errPerField, default: errPerField });
