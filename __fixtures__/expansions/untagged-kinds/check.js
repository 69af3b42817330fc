module.exports = ({ convert, partition }) => {
  const good = { text: 0, answer: { data: null, error: null }, hook: { data: null } };
  expect(convert(good).value).toStrictEqual({ text: 0, answer: null, hook: null });

  const response = { ok: false };
  const bad = { text: '', answer: { data: 1, response }, hook: { data: 'stale', error: 0 } };
  expect(partition(bad).errors).toStrictEqual({ text: 'missing', answer: response, hook: 0 });
  expect(partition({}).errors).toStrictEqual({
    text: 'missing',
    answer: undefined,
    hook: 'pending',
  });
};
