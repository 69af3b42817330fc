const { gather } = require('err-per-field/macro');
const macro = require('err-per-field/macro');

exports.first = (a) => gather('maybeNone', [a]);
exports.later = (a) => macro.gatherAsync('maybeNone', [a]);
