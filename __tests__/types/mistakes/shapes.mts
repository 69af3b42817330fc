// Arguments of the wrong shape. Each line below the declarations is a type error.
import { gather, gatherAsync } from 'err-per-field/macro';
import type { UseQueryResult } from '@tanstack/react-query';

declare const query: UseQueryResult<string>;
declare const user: Promise<string>, tips: Promise<string[]>;

gather('query', query);
gatherAsync('settled', user, tips);
gatherAsync('settled', [user, tips], ['', []]);
gather('query', { inner: gather('query', [query]) });
