import { errPerField } from './fallback.js';

// `const errPerField = require(…)` calls the module itself.
export = Object.assign(errPerField, { errPerField, default: errPerField });
