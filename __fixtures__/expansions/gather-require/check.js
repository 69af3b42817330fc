module.exports = async ({ first, later }) => {
  expect([first(1).value, first(null).field]).toEqual([[1], 0]);
  expect((await later(Promise.resolve(1))).value).toEqual([1]);
};
