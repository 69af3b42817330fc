module.exports = ({ shadowed, unshadowed, toFoo }) => {
  expect(shadowed).toEqual(Array(8).fill('own'));
  expect(unshadowed.map((convert) => convert({}).ok)).toEqual(Array(5).fill(true));
  expect(toFoo({}).ok).toBe(false);
};
