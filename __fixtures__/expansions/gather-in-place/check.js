module.exports = ({ seen, steps }) => {
  const running = steps.call({ a: null }, 'argument');
  running.next();
  expect(running.next('sent').value.value).toEqual({ a: 'spare', b: 'sent', c: 'argument' });
  expect(seen).toEqual(['nested', 'nested', null, 'sent', 'argument', 'spare']);
};
