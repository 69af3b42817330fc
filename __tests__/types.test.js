const path = require('node:path');
const { checkFiles, tsc } = require('./support/tsc');

test('the type tests pass', () => {
  expect(tsc(['-p', '__tests__/types'])).toEqual({ status: 0, stdout: '' });
});

const messagesOf = (file) => checkFiles([file], path.join(__dirname, 'types/mistakes')).stdout;

test('type errors name the field and the fix', () => {
  expect(messagesOf('mistakes.mts')).toMatchSnapshot();
});

test("gather's type errors name the field", () => {
  expect(messagesOf('gather.mts')).toMatchSnapshot();
});
