// Each line below the declarations is a type error, and a snapshot holds the messages.
import { errPerField, type ErrPerField, type Wrapper } from 'err-per-field/macro';

interface Plain {
  name: string;
  age: number;
}
interface User extends Plain, ErrPerField<{ age: 'maybeError' }> {}
interface Typo extends Plain, ErrPerField<{ aeg: 'maybeError' }> {}

export type Unmarked = Wrapper<Plain>;
export type MarkOnMissingField = Wrapper<Typo>;
errPerField<Plain>();
errPerField();
errPerField<Typo>({ aeg: 'maybeError' });
errPerField<Plain>({ aeg: 'maybeError' });
errPerField<Plain>({ age: 'maybeErorr' });
errPerField<User>({ age: 'maybeNone' });
errPerField<User>({ age: 'maybeError', name: 'maybeNone' });
errPerField<User>({});
errPerField<User>()({ name: '', age: 1 });
errPerField({ age: 'maybeError' })({ age: 1 });
errPerField({ age: 'maybeNone' })({ age: Promise.resolve(1) });
errPerField.async({ age: 'maybeError' })({ age: Promise.resolve(1) });
errPerField({ aeg: 'maybeNone' })({ age: 1 });
errPerField({ age: 'maybeError' })({ age: {} as { ok: true; value: 1 } | null });
