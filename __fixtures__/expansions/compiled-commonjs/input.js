"use strict";
var macro_1 = require("err-per-field/macro");
var spec = { bar2: 'maybeNone', bar3: 'maybeError' };
exports.toFoo = (0, macro_1.errPerField)(spec);
exports.toFooByDefault = (0, macro_1.default)(spec);
