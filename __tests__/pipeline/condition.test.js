const { all, any, not, onOneLine } = require('../../src/pipeline/condition');

const FIELDS = [{}, { a: 1, b: 1, status: 200 }, { a: 0, b: NaN, status: 100 }, { a: ' in ' }];
const answers = (test) => FIELDS.map(new Function('$', `return Boolean(${onOneLine(test)});`));

test.each([
  ['$.a === 1', '$.a !== 1'],
  ['$.a != null', '$.a == null'],
  ['$.a === " in "', '$.a !== " in "'],
  ['$.a === Number($.b == 1)', '$.a !== Number($.b == 1)'],
  ['$.status >= 200', '!($.status >= 200)'],
  ['$.b < 1', '!($.b < 1)'],
  ['$.a - $.b', '!($.a - $.b)'],
  ['"a" in $', '!("a" in $)'],
  ['!("a" in $)', '"a" in $'],
  ['$.a instanceof Object', '!($.a instanceof Object)'],
  ['!$.a === !$.b', '!$.a !== !$.b'],
  ['!$.a && $.b === 1', '!(!$.a && $.b === 1)'],
  ['!($.a) || !($.b)', '!(!($.a) || !($.b))'],
  ['$.a ? $.b : $.status === 100', '!($.a ? $.b : $.status === 100)'],
  ['!($.a ?? $.b)', '($.a ?? $.b)'],
  ['$.hasOwnProperty("a == b")', '!$.hasOwnProperty("a == b")'],
])('the opposite of %s is %s', (part, opposite) => {
  expect(not(part)).toBe(opposite);
  const expected = answers(part).map((answer) => !answer);
  expect(answers(opposite)).toEqual(expected);
  expect(answers(all('true', opposite, 'true'))).toEqual(expected);
});

test('the opposite of a group swaps its operators', () => {
  expect(onOneLine(not(all('a', any('b', 'c >= 1'))))).toBe('!a || (!b && !(c >= 1))');
});
