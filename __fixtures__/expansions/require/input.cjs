const { errPerField, default: renamed } = require('err-per-field/macro');
const before = 1, whole = require('err-per-field/macro'), after = 2;
const picked = require('err-per-field/macro').errPerField;

exports.sum = before + after;
exports.toFoo = errPerField({ bar2: 'maybeNone', bar3: 'maybeError' });
exports.toFooRenamed = renamed({ bar2: 'maybeNone', bar3: 'maybeError' });
exports.toFooWhole = whole({ bar2: 'maybeNone', bar3: 'maybeError' });
exports.toFooMember = whole.errPerField({ bar2: 'maybeNone', bar3: 'maybeError' });
exports.toFooPicked = picked({ bar2: 'maybeNone', bar3: 'maybeError' });
