module.exports = async ({ hidden, onlyTypes }) => {
  const fields = { a: Promise.resolve(1) };
  for (const result of [...hidden(fields), onlyTypes(fields)])
    expect((await result).value).toEqual({ a: 1 });
  const iterable = { [Symbol.iterator]: () => [].values() };
  await expect(hidden(iterable)[0]).rejects.toThrow(TypeError);
};
