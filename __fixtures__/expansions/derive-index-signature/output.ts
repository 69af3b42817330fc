import type { ErrPerField } from 'err-per-field/macro';

interface Scores extends ErrPerField<{ best: 'maybeNone' }> {
  best: number;
  [player: string]: number;
}

export const toScores = (wrapper) => {
  const best = wrapper.best;
  if (best == null) return { ok: false, error: wrapper };
  return { ok: true, value: { ...wrapper, best } };
};
