const wrapper = {
  maybeNone: 1,
  maybeError: { ok: true, value: 1 },
  settled: { status: 'fulfilled', value: 1 },
  neverthrow: { isOk: () => true, value: 1 },
  effectResult: { _tag: 'Success', success: 1 },
  effectExit: { _tag: 'Success', value: 1 },
  either: { _tag: 'Right', right: 1 },
  option: { _tag: 'Some', value: 1 },
  trueMyth: { isOk: true, value: 1 },
  zod: { success: true, data: 1 },
  standardSchema: { value: 1 },
  query: { status: 'success', data: 1 },
};

module.exports = ({ convert, partition }) => {
  const values = Object.fromEntries(Object.keys(wrapper).map((kind) => [kind, 1]));
  expect(convert(wrapper)).toStrictEqual({ ok: true, value: values });
  expect(partition(wrapper)).toStrictEqual({ values, errors: {} });
  expect(Object.keys(partition({}).errors)).toEqual(Object.keys(wrapper));
};
