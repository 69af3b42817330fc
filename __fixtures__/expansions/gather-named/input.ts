import { gather, gatherAsync as all } from 'err-per-field/macro';

export const page = (user: unknown, cart: unknown, news: unknown, tips: unknown) =>
  gather(
    { user: 'rtkQuery', cart: 'apollo', news: 'urql', tips: 'vueQuery' },
    { user, cart, news, tips },
    { tips: [] },
  );

export const load = (posts: Promise<string[]>) => all('settled', [posts]);
