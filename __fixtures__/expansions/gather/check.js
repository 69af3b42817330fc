const good = (value) => ({ status: 'fulfilled', value });
const bad = (reason) => ({ status: 'rejected', reason });

module.exports = ({ page, pair }) => {
  expect(page(good('Ada'), good([1]), bad('slow'))).toStrictEqual({
    ok: true,
    value: { user: 'Ada', orders: [1], tips: [] },
    errors: { tips: 'slow' },
  });
  expect(page(bad(undefined), bad('down'), good([2]))).toStrictEqual({
    ok: false,
    value: { user: undefined, orders: undefined, tips: [2] },
    errors: { user: undefined, orders: 'down' },
    field: 'user',
    error: undefined,
  });
  expect(pair(null, 0)).toStrictEqual({
    ok: false,
    value: [undefined, 0],
    errors: ['missing'],
    field: 0,
    error: 'missing',
  });
};
