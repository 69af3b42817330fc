import type { ErrPerField } from 'err-per-field/macro';

interface Scores extends ErrPerField<{ best: 'maybeNone' }> {
  best: number;
  [player: string]: number;
}

export const toScores = (wrapper) => {
  const best = wrapper.best;
  let base = Object.getPrototypeOf(wrapper);
  while (base && base !== Object.prototype) {
    const names = Object.getOwnPropertyNames(base);
    base = Object.getPrototypeOf(base);
    if (base && (names.some((name) => name !== "constructor") || Symbol.iterator in wrapper)) {
      throw new TypeError("A copy would lose this object's getters and methods. Name its fields, or pass plain data.");
    }
  }
  if (best == null) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, best } };
};
