import { errPerField } from 'err-per-field/macro';
import { EVERY_WAY, build } from '../support/forms';

test('the macro expands in this file, through babel.config.js', () => {
  const convert = errPerField({ name: 'maybeNone' });
  expect(convert({ name: 'Ada' })).toEqual({ ok: true, value: { name: 'Ada' } });
});

describe.each(EVERY_WAY)('$form form, $route', (way) => {
  const { convert } = build(way, { a: 'maybeNone', b: 'maybeError' }, ['plain', 'optional?']);
  const good = Object.freeze({ plain: 0, a: 1, b: Object.freeze({ ok: true, value: 2 }) });

  test('gives a new record, in which an absent optional field stays absent', () => {
    expect(convert(good)).toStrictEqual({ ok: true, value: { plain: 0, a: 1, b: 2 } });
    expect(convert({ ...good, optional: undefined }).value).toHaveProperty('optional');
  });

  test('hands back the very wrapper when a field is none or absent', () => {
    for (const wrapper of [{ ...good, a: null }, { ...good, a: undefined }, { b: good.b }]) {
      expect(convert(Object.freeze(wrapper))).toStrictEqual({ ok: false, error: wrapper });
      expect(convert(wrapper).error).toBe(wrapper);
    }
  });

  test('takes falsy values for values', () => {
    for (const a of [0, '', false, NaN]) expect(convert({ ...good, a }).value.a).toBe(a);
  });

  test('returns the value that it tested', () => {
    const as = [1, null, null];
    const bs = [good.b, { ok: false }, { ok: false }];
    const wrapper = {
      plain: 0,
      get a() {
        return as.shift();
      },
      get b() {
        return bs.shift();
      },
    };
    expect(convert(wrapper).value).toEqual({ plain: 0, a: 1, b: 2 });
  });

  test('reads no payload before its test has passed', () => {
    const b = {
      ok: false,
      get value() {
        throw new Error('read');
      },
    };
    expect(convert({ ...good, b }).ok).toBe(false);
  });

  test('copies no undeclared field, unless there is no named type', () => {
    const extra = { other: 3, [Symbol.for('tag')]: 4 };
    const wrapper = { ...good, ...extra };
    const kept = way.form === 'inferred' ? extra : {};
    expect(convert(wrapper).value).toStrictEqual({ plain: 0, a: 1, b: 2, ...kept });
  });
});
