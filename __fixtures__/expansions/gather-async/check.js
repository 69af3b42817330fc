module.exports = async ({ page, mixed, list }) => {
  const user = Promise.resolve('Ada');
  expect(await page(user, Promise.reject('slow'))).toStrictEqual({
    ok: true,
    value: { user: 'Ada', tips: [] },
    errors: { tips: 'slow' },
  });
  const row = Promise.resolve({ data: null, error: null });
  expect((await mixed({ id: 1, user, row })).value).toStrictEqual({
    id: 1,
    user: 'Ada',
    row: null,
  });
  expect(await list([user, Promise.reject('down')])).toMatchObject({ field: 1, error: 'down' });
};
