module.exports = async ({ page, load }) => {
  const user = { currentData: 'Ada', isFetching: false };
  const cart = { dataState: 'complete', data: 2 };
  const news = { fetching: false, data: 'none' };
  const idle = { status: { value: 'idle' }, data: { value: 'a default' } };

  expect(page(user, cart, news, idle)).toEqual({
    ok: true,
    pending: false,
    value: { user: 'Ada', cart: 2, news: 'none', tips: [] },
    errors: { tips: 'pending' },
  });
  expect(page({ data: 'old', isFetching: true }, cart, news, idle)).toMatchObject({
    ok: false,
    pending: true,
    field: 'user',
  });
  expect((await load(Promise.resolve(['a']))).value).toEqual([['a']]);
};
