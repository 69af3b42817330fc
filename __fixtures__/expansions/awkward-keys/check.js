const keys = ['__proto__', 'constructor', '0', 'say "hi"\n', '名前', 'class', 'wrapper'];
const entries = keys.map((key) => [key, { key }]);

module.exports = ({ convert }) => {
  const wrap = (list) => Object.fromEntries([...list, ['a-b', { ok: true, value: 1 }]]);
  const { value } = convert(wrap(entries));
  expect(new Map(Object.entries(value))).toEqual(new Map([...entries, ['a-b', 1]]));
  expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  for (const absent of keys) {
    expect(convert(wrap(entries.filter(([key]) => key !== absent))).ok).toBe(false);
  }
};
