module.exports = ({ settings, written, first }) => {
  expect(settings({ HOST: '', LANG: 'C' })).toStrictEqual({
    ok: false,
    value: { HOST: undefined, PORT: '80', LANG: 'C' },
    errors: { HOST: 'missing', PORT: 'missing' },
    field: 'HOST',
    error: 'missing',
  });
  expect(written({ status: 'pending' })).toMatchObject({
    pending: true,
    value: { id: 1 },
    field: 'user',
  });
  expect(first([null, 2])).toMatchObject({ value: [undefined, 2], field: 0 });
  expect(first({})).toMatchObject({ value: { 0: undefined }, field: '0' });
  expect(() => settings(new Map())).toThrow(TypeError);
};
