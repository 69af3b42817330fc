module.exports = ({ all, filled }) => {
  const good = { status: 'success', data: 1 };
  expect(all([good, good])).toStrictEqual({ ok: true, value: [1, 1], errors: [], pending: false });
  expect(all({ a: { status: 'pending' }, b: { status: 'error', error: 'down' } })).toStrictEqual({
    ok: false,
    value: { a: undefined, b: undefined },
    errors: { a: 'pending', b: 'down' },
    pending: true,
    field: 'b',
    error: 'down',
  });
  expect(filled({ name: 'Ada', note: '' }).value).toStrictEqual({ name: 'Ada', note: null });
  expect(() => all(Promise.resolve([]))).toThrow(TypeError);
};
