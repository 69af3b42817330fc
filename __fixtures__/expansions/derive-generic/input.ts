import { errPerField, type ErrPerField, type MaybeError, type Wrapper } from 'err-per-field/macro';

interface Box<T, E> extends ErrPerField<{ item: MaybeError<E> }> {
  item: T;
  label: string;
}

export function open<T, E>(box: Wrapper<Box<T, E>>) {
  return errPerField<Box<T, E>>()(box);
}
