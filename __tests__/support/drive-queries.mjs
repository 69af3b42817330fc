// Takes real hooks through the scenarios in scenarios.json, and prints what the macro made of each.
// It runs in a process of its own, beside the files that `query-states.js` writes.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { setTimeout as sleep } from 'node:timers/promises';
import { Window } from 'happy-dom';

// The libraries look for a browser as they load.
const window = new Window();
for (const name of ['window', 'document', 'navigator', 'Element', 'SVGElement']) {
  globalThis[name] ??= window[name];
}
// The clock moves between any two readings, as it does in a slow component.
let time = Date.now();
Date.now = () => ++time;
const { useState } = await import('react');
const { onlineManager } = await import('@tanstack/react-query');
const vueQuery = await import('@tanstack/vue-query');
const vue = await import('vue');
const colada = await import('@pinia/colada');
const { createPinia } = await import('pinia');
const tanStack4 = await import('tanstack4');
const apollo3 = createRequire(import.meta.url)('apollo3');
const { OTHER_HOOKS, withApollo3 } = await import('./other-hooks.mjs');
const { fetcher, HOOKS, mount, tanStack } = await import('./hooks.mjs');
const forms = await import('./forms.mjs');

/** Each mounts a component that hands `render` its hook's output, its inputs and a way to set them. */
const inReact = (create) => (fetch, initial, render) => {
  const [provider, props, useHook] = create(fetch);
  return mount(provider, props, () => {
    const [inputs, set] = useState(initial);
    render(useHook(inputs.skip, inputs.id, inputs.options), inputs, set);
  });
};

/** `create` gives the app's plugins, and a hook that takes a getter of the inputs. */
const inVue = (create) => (fetch, initial, render) => {
  const inputs = vue.shallowRef(initial);
  const [plugins, useHook] = create(fetch);
  const app = vue.createApp({
    setup() {
      const output = useHook(() => inputs.value);
      return () => render(output(), inputs.value, (next) => (inputs.value = next));
    },
  });
  for (const plugin of plugins) app.use(...plugin);
  app.mount(document.createElement('div'));
  return () => app.unmount();
};

const withVueQuery = (use) => (fetch) => {
  const queryClient = new vueQuery.QueryClient({ defaultOptions: { queries: { retry: false } } });
  const optionsOf = ({ id, skip, options }) => ({
    queryKey: [id],
    queryFn: fetcher(fetch),
    enabled: !skip,
    select: options?.selectsNothing && (() => undefined),
    ...options,
  });
  const useHook = (inputs) => use(() => optionsOf(inputs()), queryClient);
  return [[[vueQuery.VueQueryPlugin, { queryClient }]], useHook];
};

const piniaColada = (wrap) => (fetch) => [
  [[createPinia()], [colada.PiniaColada]],
  (inputs) => {
    const result = colada.useQuery(() => ({
      key: [inputs().id],
      query: () =>
        fetcher(fetch)().then((data) => (inputs().options?.selectsNothing ? undefined : data)),
      enabled: !inputs().skip,
    }));
    return () => [wrap(result), result.refetch];
  },
];

const MOUNTS = {
  ...Object.fromEntries(
    Object.entries({ ...HOOKS, ...OTHER_HOOKS, ...withApollo3(apollo3) }).map(([name, create]) => [
      name,
      inReact(create),
    ]),
  ),
  'TanStack Query': inReact(tanStack),
  'TanStack Query 4': inReact((fetch) => tanStack(fetch, tanStack4)),
  'Apollo 3': inReact((fetch) => HOOKS.Apollo(fetch, apollo3)),
  'Pinia Colada': inVue(piniaColada((result) => result)),
  'Pinia Colada, in reactive': inVue(piniaColada(vue.reactive)),
  'Vue Query, in reactive': inVue(
    withVueQuery((options) => {
      const result = vue.reactive(vueQuery.useQuery(options));
      return () => [result, result.refetch];
    }),
  ),
  'Vue Query': inVue(
    withVueQuery((options, client) => {
      const result = vueQuery.useQuery(options);
      return () => [result, result.refetch, client];
    }),
  ),
  "Vue Query's useQueries": inVue(
    withVueQuery((options) => {
      const results = vueQuery.useQueries({ queries: () => [options()] });
      return () => [results.value[0]];
    }),
  ),
};

function setOnline(isOnline) {
  for (const manager of [onlineManager, vueQuery.onlineManager, tanStack4.onlineManager])
    manager.setOnline(isOnline);
}

/** Counted in turns of the event loop, so that a slow machine changes nothing. */
async function settle() {
  for (let turn = 0; turn < 12; turn++) await sleep(1);
}

async function play({ library, kind, start, steps }) {
  const requests = [];
  const fetch = () => new Promise((resolve) => requests.push(resolve));
  const renders = [];
  // A hook that suspends does not render before its first answer.
  let now = { inputs: { id: 1, ...start } };
  let done = 0;
  setOnline(!start.offline);
  const unmount = MOUNTS[library](fetch, now.inputs, (output, inputs, set) => {
    now = { refetch: output[1], client: output[2], inputs, set };
    // Nothing else reads the result, so a hook that tracks reads renders again only for ours.
    renders.push({ id: inputs.id, step: done, ...forms[kind](output[0]) });
  });

  const actions = {
    succeed: () => requests.pop()(Response.json({ data: { name: `user ${now.inputs.id}` } })),
    fail: () => requests.pop()(Response.json({}, { status: 500 })),
    refetch: () => void now.refetch(),
    cancel: () => now.client.cancelQueries(),
  };
  await settle();
  for (const step of steps) {
    done++;
    if (typeof step === 'string') actions[step]();
    else if ('answer' in step) requests.pop()(Response.json(step.answer));
    else now.set({ ...now.inputs, ...step });
    await settle();
  }
  unmount();
  return renders;
}

const played = [];
for (const scenario of JSON.parse(fs.readFileSync('scenarios.json', 'utf8'))) {
  played.push(await play(scenario));
}
fs.writeFileSync('renders.json', JSON.stringify(played));
// The libraries' caches keep timers of several minutes.
process.exit();
