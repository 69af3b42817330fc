const { EVERY_WAY, build } = require('../support/forms');

const FIELDS = [
  { name: 'a', kind: 'maybeNone', good: 0, value: 0, bad: null, error: 'missing' },
  {
    name: 'b',
    kind: 'maybeError',
    good: { ok: true, value: undefined },
    value: undefined,
    bad: { ok: false, error: undefined },
    error: undefined,
  },
  {
    name: 'c',
    kind: 'settled',
    good: { status: 'fulfilled', value: 3 },
    value: 3,
    bad: { status: 'rejected', reason: 'down' },
    error: 'down',
  },
  {
    name: '__proto__',
    kind: 'either',
    good: { _tag: 'Right', right: {} },
    value: {},
    bad: { _tag: 'Left', left: [] },
    error: [],
  },
];

const pick = (fields, key) => fields.map((field) => [field.name, field[key]]);

test.each(EVERY_WAY)('each listed field is in exactly one half: $form form, $route', (way) => {
  const { partition } = build(way, Object.fromEntries(pick(FIELDS, 'kind')), ['id', 'absent?']);

  for (let mask = 0; mask < 2 ** FIELDS.length; mask++) {
    const failed = FIELDS.filter((_, index) => mask & (1 << index));
    const good = FIELDS.filter((field) => !failed.includes(field));
    const wrapper = Object.fromEntries([['id', 7], ...pick(good, 'good'), ...pick(failed, 'bad')]);

    const { values, errors } = partition(Object.freeze(wrapper));
    expect(new Map(Object.entries(values))).toStrictEqual(
      new Map([['id', 7], ...pick(good, 'value')]),
    );
    expect(Object.entries(errors)).toStrictEqual(pick(failed, 'error'));
    expect(Object.getPrototypeOf(values)).toBe(Object.prototype);
    expect(Object.getPrototypeOf(errors)).toBe(Object.prototype);
  }
});
