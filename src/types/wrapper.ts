import type { FieldOf, Kind } from './kinds.js';
import type { MarkedError, MarkedKind, MarksOf, MarkThisTypeWithErrPerField } from './marks.js';

/** The record that a converter for the marked type `T` takes: its fields may be missing or failed. */
export type Wrapper<T extends MarkThisTypeWithErrPerField<keyof T>> = Wrapped<T>;

// Here and elsewhere, `& {}` makes a hover show the fields instead of the alias.
export type Wrapped<T, M = MarksOf<T>> = {
  [F in keyof T]: F extends keyof M ? FieldOf<MarkedKind<M[F]>, T[F], MarkedError<M[F]>> : T[F];
} & {};

/** All that is known without marks: each field is either plain or of some kind. */
export type LooselyWrapped<T> = { [F in keyof T]: FieldOf<Kind, T[F]> } & {};
