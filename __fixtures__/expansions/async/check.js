module.exports = async ({ bySpec, derived, inferred }) => {
  for (const load of [bySpec, derived, inferred]) {
    const pending = { id: 1, user: Promise.resolve('u'), orders: Promise.resolve([]), coupon: 'c' };
    expect((await load(pending)).value).toStrictEqual({
      id: 1,
      user: 'u',
      orders: [],
      coupon: 'c',
    });
    expect((await load({ ...pending, orders: Promise.reject('down') })).error).toStrictEqual({
      id: 1,
      user: { status: 'fulfilled', value: 'u' },
      orders: { status: 'rejected', reason: 'down' },
      coupon: 'c',
    });
  }
};
