module.exports = ({ open }) => {
  expect(open({ item: { ok: true, value: [1] }, label: 'a' })).toStrictEqual({
    ok: true,
    value: { item: [1], label: 'a' },
  });
  const box = { item: { ok: false, error: 'lost' }, label: 'a' };
  expect(open(box).error).toBe(box);
};
