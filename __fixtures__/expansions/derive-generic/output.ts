import type { ErrPerField, MaybeError, Wrapper } from 'err-per-field/macro';

interface Box<T, E> extends ErrPerField<{ item: MaybeError<E> }> {
  item: T;
  label: string;
}

export function open<T, E>(box: Wrapper<Box<T, E>>) {
  return ((wrapper) => {
    const item = wrapper.item;
    if (item?.ok !== true) return { ok: false, error: wrapper };
    return { ok: true, value: { item: item.value, label: wrapper.label } };
  })(box);
}
