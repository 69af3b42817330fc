import { errPerField, type ErrPerField } from 'err-per-field/macro';

interface Scores extends ErrPerField<{ best: 'maybeNone' }> {
  best: number;
  [player: string]: number;
}

export const toScores = errPerField<Scores>();
