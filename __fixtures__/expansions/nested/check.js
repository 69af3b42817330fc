module.exports = ({ load }) => {
  expect(load('Oslo')).toEqual({ ok: true, value: { address: { city: 'Oslo' } } });
  expect(load(null).error.address.error).toEqual({ city: null });
};
