module.exports = ({ log }) => {
  expect(log).toEqual(['before', 1, 'after']);
};
