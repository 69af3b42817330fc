// The signatures of `sift`. They differ in arity, so a mistake gets one error and no list of overloads.
import type { Kind } from '../from-spec/kinds.js';
import type { Sifted, SiftResult } from '../from-spec/sifted.js';
import type { AfterInference, InferCallbackThen } from '../inference/hints.js';
import type {
  AnyField,
  CheckedFieldList,
  CheckedItems,
  CheckedRun,
  Run,
} from './arguments/sift.js';
import type { AnyFields, RecordOrArray } from './gather.js';

export interface Sifters {
  /**
   * Splits a list into the values of its good items and the failures of the others.
   *
   * @example
   * const { values, failures } = sift('zod', rows, (row) => Row.safeParse(row));
   */
  sift: Sifter<false>;
  /**
   * Runs and awaits each item of a list, and sifts the results.
   *
   * @example
   * const { values, failures } = await siftAsync('settled', ids, getUser, { concurrency: 5 });
   */
  siftAsync: Sifter<true>;
}

interface Sifter<IsAsync> {
  /**
   * @param kind The kind of every item, such as `'settled'`.
   * @param items Any iterable of fields.
   */
  <
    FieldKind extends Kind,
    Items extends RecordOrArray<FieldKind, Items, IsAsync> | string = AnyFields<
      FieldKind,
      IsAsync
    >[string][],
  >(
    kind: FieldKind,
    items: CheckedFieldList<FieldKind, Items, IsAsync>,
  ): AfterInference<
    FieldKind,
    SiftResult<FieldKind, Sifted.ItemOf<Items>, Sifted.ItemOf<Items>, IsAsync>
  >;

  /**
   * @param kind The kind of what `run` gives, such as `'settled'`.
   * @param items Any iterable.
   * @param run Gives an item's field.
   */
  <FieldKind extends Kind, Items, Field = AnyField<FieldKind, IsAsync>>(
    kind: FieldKind,
    items: CheckedItems<FieldKind, Items>,
    run: InferCallbackThen<
      Run<Items, Field>,
      FieldKind,
      CheckedRun<FieldKind, Items, Field, IsAsync>
    >,
    ...options: IsAsync extends true ? [options?: Options] : []
  ): AfterInference<FieldKind, SiftResult<FieldKind, Sifted.ItemOf<Items>, Field, IsAsync>>;
}

interface Options {
  /** How many items may run at once: a positive integer. By default there is no limit. */
  concurrency?: number | undefined;
}
