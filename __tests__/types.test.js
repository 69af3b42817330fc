const path = require('node:path');
const { checkFiles, tsc } = require('./support/tsc');

test('the type tests pass', () => {
  expect(tsc(['-p', '__tests__/types'])).toEqual({ status: 0, stdout: '' });
});

test('type errors name the field and the fix', () => {
  const { stdout } = checkFiles(['mistakes.mts'], path.join(__dirname, 'types/mistakes'));
  expect(stdout).toMatchSnapshot();
});
