module.exports = ({ toLink, parseAll, byName }) => {
  expect(toLink('https://example.com').value.url.host).toBe('example.com');
  expect(toLink('no link').error.url).toMatchObject({ ok: false, error: { name: 'TypeError' } });
  expect(parseAll(['{}', '{', 'null'])).toMatchObject({
    values: [{}, null],
    failures: [{ item: '{', error: { name: 'SyntaxError' } }],
  });
  expect(byName(() => 0)).toStrictEqual({ ok: true, value: 0 });
};
