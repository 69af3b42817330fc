const fs = require('node:fs');
const path = require('node:path');
const { ROOT } = require('./routes');

/** The fixtures of one group, `expansions` or `errors`. */
function fixtures(group) {
  const parent = path.join(ROOT, '__fixtures__', group);
  return fs.readdirSync(parent).map((name) => {
    const dir = path.join(parent, name);
    const input = fs.readdirSync(dir).find((file) => file.startsWith('input.'));
    const filename = path.join(dir, input);
    const expected = group === 'errors' ? 'error.txt' : input.replace('input', 'output');
    return {
      name,
      dir,
      filename,
      code: fs.readFileSync(filename, 'utf8'),
      expectedFile: path.join(dir, expected),
    };
  });
}

module.exports = { fixtures };
