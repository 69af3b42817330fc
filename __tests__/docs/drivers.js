// The programs in the docs that only export something print nothing. Each has a driver here,
// by its heading, which is added to its code, and the lines that the two must print.

/** Renders a component or a hook on the server, with these answers in the cache. */
const onServer = (cached, element) => `
  import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
  import { renderToString } from 'react-dom/server';
  const client = new QueryClient();
  for (const [key, data] of ${JSON.stringify(cached)}) client.setQueryData([key], data);
  const get = () => new Promise(() => {});
  const Show = ({ use }) => JSON.stringify(use());
  const html = renderToString(<QueryClientProvider client={client}>${element}</QueryClientProvider>);
  console.log(html.replaceAll('&quot;', "'"));`;

const ADA = Object.entries({ name: 'Ada', plan: 'Pro' });
const TEA = [[7, 'Tea']];

module.exports = {
  'A page loader with an optional part': [
    [
      "console.log(await load(async () => 'Ada', () => Promise.reject('down')));",
      "{ user: 'Ada', tips: [] }",
    ],
  ],
  'Parts that may all fail': [
    [
      "console.error = console.log; console.log(await load(async () => ['Hi'], () => Promise.reject('down')));",
      "tags down\n{ posts: [ 'Hi' ], tags: [] }",
    ],
  ],
  'Several queries in a component': [
    [onServer(ADA, '<Account get={get} />'), '<p>Ada of somewhere is on Pro</p>'],
  ],
  'A query that depends on another': [
    [onServer(ADA, '<Show use={() => useWeather(get).value} />'), "{'name':'Ada'}"],
  ],
  'A query for each id': [
    [
      onServer(TEA, '<Items ids={[7]} get={get} /><Items ids={[7, 8]} get={get} />'),
      '<p>Tea</p><progress></progress>',
    ],
    [
      onServer(TEA, '<Show use={() => useItems([7, 8], get)} />'),
      "{'values':['Tea'],'failures':[],'pending':true}",
    ],
  ],
  'Hooks that nest': [
    [
      onServer(
        [
          ['team', 'Core'],
          [1, 'Ada'],
        ],
        '<Show use={() => useTeam([1], get).value} />',
      ),
      "{'team':'Core','members':['Ada']}",
    ],
  ],
  'What an effect should depend on': [
    [
      `import { Window } from 'happy-dom';
      import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
      const window = new Window();
      for (const name of ['window', 'document', 'navigator']) globalThis[name] ??= window[name];
      const show = (tips) => (console.log(tips), tips.length > 0 ? process.exit() : undefined);
      const Tips = () => useTips(async () => ['Rest'], show);
      (await import('react-dom/client')).createRoot(document.createElement('div'))
        .render(<QueryClientProvider client={new QueryClient()}><Tips /></QueryClientProvider>);`,
      "[]\n[ 'Rest' ]",
    ],
  ],
  'Queries in Vue': [
    [
      `import { QueryClient, VueQueryPlugin } from '@tanstack/vue-query';
      import { createApp, effectScope } from 'vue';
      const queryClient = new QueryClient();
      queryClient.setQueryData(['fruit'], 'fig');
      queryClient.setQueryData(['price', 'fig'], '2');
      const page = createApp({}).use(VueQueryPlugin, { queryClient })
        .runWithContext(() => effectScope().run(() => useFruit(() => new Promise(() => {}))));
      console.log(page.value.value);`,
      "{ fruit: 'fig', price: '2' }",
    ],
  ],
  'Several Supabase requests': [
    [
      `import { PostgrestClient as Client } from '@supabase/postgrest-js';
      const fetch = async (url) => Response.json(String(url).includes('users') ? { name: 'Ada' } : []);
      console.log((await loadProfile(new Client('http://localhost', { fetch }), 1)).value);`,
      "{ user: { name: 'Ada' }, avatar: null, posts: [] }",
    ],
  ],
};
