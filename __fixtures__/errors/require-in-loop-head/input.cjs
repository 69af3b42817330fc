for (const { errPerField } = require('err-per-field/macro'); ; );
