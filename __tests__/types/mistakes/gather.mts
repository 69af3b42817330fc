// Each line below the declarations is a type error, and a snapshot holds the messages.
import { errPerField, type Result } from 'err-per-field/macro';
import { useQuery } from 'urql';

declare const age: Result<number, string>;
declare const user: Promise<string>;
declare const done: PromiseSettledResult<string>;

errPerField.gather('maybeError', { age, name: 'Ada' });
errPerField.gather('settled', { user });
errPerField.gather('maybeNone', { user });
errPerField.gather({ age: 'maybeError', name: 'maybeNone' }, { age });
errPerField.gather('maybeError', { age }, { aeg: 0 });
errPerField.gather({ age: 'maybeError' }, { age, user }, { user: '' });
errPerField.gather('maybeNone', new Date());
errPerField.gatherAsync('settled', { done });
errPerField.gather('maybeError', { age }, { age: 0, aeg: null });
errPerField.gather('maybeError', { age, name: null });
errPerField.gather('maybeError', { own: {} as { ok: true; value: 1 } | { ok: false; reason: 2 } });
errPerField.gather('swr', { vue: { data: { value: 1 }, error: { value: null } } });
errPerField.gather('maybeNone', new URL(''));
errPerField.gather({ nmae: 'maybeNone' }, { name: '' });
errPerField.gatherAsync('maybeError', { user });
errPerField.gather('urql', { post: useQuery({ query: '' }) });
errPerField.gather('query', { age });
errPerField.gather('settled', Promise.allSettled([user]));
errPerField.gather('setled', { done });
errPerField.gather('maybeError', [done].slice());
errPerField.gather('queryData', { post: useQuery({ query: '' })[0] });
