// What a converter with no named type accepts. `converter.ts` explains `Delay` and `InCall`.
import type { Eventually } from '../../from-spec/awaited.js';
import type { FieldOf, ResultKind } from '../../from-spec/kinds.js';
import type { Listed } from '../../from-spec/spec.js';
import type { Checked, Declares } from '../../inference/checked.js';
import type { InferThen, LiteralsOnly } from '../../inference/hints.js';
import type { FieldMessages, NoMisuses } from './misuse.js';

declare const spec: unique symbol;

/**
 * Makes an annotation such as `InferredConverter<{ a: 'zod' }>` refuse a converter with another
 * spec. An annotation that names no key accepts any.
 */
export interface HasSpec<Spec> {
  readonly [spec]?: [Listed<Spec>] extends [never] ? unknown : [kinds: Spec, keys: keyof Spec];
}

/** The constraint of the argument. In a call it takes any object, so that a mistake gets our message. */
export type AnyWrapper<Spec, IsAsync, Delay, InCall> = InCall extends true
  ? object | WrapperFor<Spec, IsAsync, Delay>
  : WrapperFor<Spec, IsAsync, Delay>;

// A promise is not under `LiteralsOnly`, or `Promise.resolve({ ok: true, … })` would widen its tag.
type WrapperFor<Spec, IsAsync, Delay> = IsAsync extends true
  ? {
      [Key in Listed<Spec, Exclude<ResultKind, 'settled'>>]: Eventually<
        FieldOf<Spec[Key], Delay, Delay, Delay>
      >;
    } & object
  : { [Key in Listed<Spec, ResultKind>]: LiteralsOnly<FieldOf<Spec[Key]>, Delay> } & object;

/**
 * The type of the parameter: `Given`, if that fits the spec and declares every listed field.
 * `{} &` lets an object literal have more fields.
 */
export type CheckedAgainst<
  Spec,
  Given,
  IsAsync,
  Delay,
  Shape = WrapperFor<Spec, IsAsync, Delay>,
> = InferThen<
  Given,
  Delay,
  {} & Checked<
    [Given] extends [OrAbsent<Shape>] ? Given & Declares<Given, Listed<Spec>> : Shape,
    FieldMessages<Spec, Given, IsAsync, Listed<Spec>>,
    Delay,
    NoMisuses<Spec, Given, IsAsync, Listed<Spec>>
  >
>;

/** A result may be absent, and has then failed. */
type OrAbsent<Shape> = { [Key in keyof Shape]?: Shape[Key] | undefined } & object;
