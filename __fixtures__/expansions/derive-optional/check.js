module.exports = ({ toUser }) => {
  expect(toUser({ id: 1, email: 'e', extra: 2 }).value).toStrictEqual({ id: 1, email: 'e' });
  expect(toUser({ id: 1, email: 'e', nickname: undefined }).value).toStrictEqual({
    id: 1,
    email: 'e',
    nickname: undefined,
  });
  expect(toUser({ id: 1 }).ok).toBe(false);
};
