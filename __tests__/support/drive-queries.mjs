// Takes real hooks through the scenarios in scenarios.json, and prints what the macro made of each.
// It runs in a process of its own, beside the files that `query-states.js` writes.
import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { Window } from 'happy-dom';

// The libraries look for a browser as they load.
const window = new Window();
for (const name of ['window', 'document', 'navigator', 'Element', 'SVGElement']) {
  globalThis[name] ??= window[name];
}
const { useState } = await import('react');
const { onlineManager } = await import('@tanstack/react-query');
const vueQuery = await import('@tanstack/vue-query');
const vue = await import('vue');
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

function inVue(fetch, initial, render) {
  const client = new vueQuery.QueryClient({ defaultOptions: { queries: { retry: false } } });
  const inputs = vue.shallowRef(initial);
  const app = vue.createApp({
    setup() {
      const result = vueQuery.useQuery(() => ({
        queryKey: [inputs.value.id],
        queryFn: fetcher(fetch),
        enabled: !inputs.value.skip,
        ...inputs.value.options,
      }));
      const set = (next) => (inputs.value = next);
      return () => render([result, result.refetch, client], inputs.value, set);
    },
  });
  app.use(vueQuery.VueQueryPlugin, { queryClient: client }).mount(document.createElement('div'));
  return () => app.unmount();
}

const MOUNTS = {
  ...Object.fromEntries(Object.entries(HOOKS).map(([name, create]) => [name, inReact(create)])),
  'TanStack Query': inReact(tanStack),
  'Vue Query': inVue,
};

function setOnline(isOnline) {
  for (const manager of [onlineManager, vueQuery.onlineManager]) manager.setOnline(isOnline);
}

/** Counted in turns of the event loop, so that a slow machine changes nothing. */
async function settle() {
  for (let turn = 0; turn < 12; turn++) await sleep(1);
}

async function play({ library, kind, start, steps }) {
  const requests = [];
  const fetch = () => new Promise((resolve) => requests.push(resolve));
  const renders = [];
  let now;
  setOnline(!start.offline);
  const unmount = MOUNTS[library](fetch, { id: 1, ...start }, (output, inputs, set) => {
    now = { refetch: output[1], client: output[2], inputs, set };
    // Nothing else reads the result, so a hook that tracks reads renders again only for ours.
    renders.push({ id: inputs.id, ...forms[kind](output[0]) });
  });

  const actions = {
    succeed: () => requests.pop()(Response.json({ data: { name: `user ${now.inputs.id}` } })),
    fail: () => requests.pop()(Response.json({}, { status: 500 })),
    refetch: () => void now.refetch(),
    cancel: () => now.client.cancelQueries(),
  };
  await settle();
  for (const step of steps) {
    if (typeof step === 'string') actions[step]();
    else if (step.answer) requests.pop()(Response.json(step.answer));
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
