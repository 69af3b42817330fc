// The state table: what each kind of query makes of each state of its library's real hook.

const LIBRARIES = {
  'TanStack Query': ['query', 'queryData'],
  'TanStack Query 4': ['query', 'queryData'],
  'Vue Query': ['vueQuery'],
  'Pinia Colada': ['vueQuery'],
  SWR: ['swr', 'queryData'],
  'RTK Query': ['rtkQuery'],
  Apollo: ['apollo'],
  'Apollo 3': ['swr'],
  urql: ['urql'],
};

/** These are tried only in the rows that name them. */
const OTHER_HOOKS = {
  useInfiniteQuery: ['query', 'queryData'],
  "Vue Query's useQueries": ['query'],
  "tRPC's hooks": ['query', 'queryData'],
  "tRPC's queryOptions": ['query', 'queryData'],
  useSuspenseQuery: ['query', 'queryData'],
  useMutation: ['query', 'queryData', 'swr'],
  useSWRMutation: ['swr', 'queryData'],
  "RTK Query's mutation": ['swr', 'rtkQuery'],
  useSWRSubscription: ['swr', 'queryData'],
  useFragment: ['apollo'],
  skipToken: ['apollo'],
  useSubscription: ['urql', 'swr'],
  Graphcache: ['urql'],
  'better-auth': ['swr', 'queryData'],
  "Apollo 3's useSuspenseQuery": ['swr'],
  "Apollo 3's refetch": ['swr'],
  "Apollo 3's useFragment": ['swr'],
  "Apollo 3's client": ['swr', 'queryData'],
  'RTK Query, by its data': ['swr'],
  'urql, by its data': ['swr'],
  'Vue Query, in reactive': ['queryData'],
  'Pinia Colada, in reactive': ['queryData'],
  Convex: ['query'],
};

const ERRORS = [{ message: 'down' }];
const TANSTACK = { 'TanStack Query': 1, 'TanStack Query 4': 1, 'Vue Query, in reactive': 2 };
const CURED = { options: { isCured: true } };
const FIVE_REFETCHES = Array.from({ length: 5 }, () => ['refetch', 'succeed']).flat();
const each = (state, ...libraries) => Object.fromEntries(libraries.map((name) => [name, state]));
const forTanStack = (state) => each(state, 'TanStack Query', 'TanStack Query 4', 'Vue Query');
const forReact = (state) => each(state, 'TanStack Query', 'TanStack Query 4');
const forTrpc = (state) => each(state, "tRPC's hooks", "tRPC's queryOptions");
const forMutations = (state) =>
  each(state, 'useMutation', 'useSWRMutation', "RTK Query's mutation");
const byData = (state) => each(state, 'RTK Query, by its data', 'urql, by its data');
const inReactive = (state) => each(state, 'Vue Query, in reactive', 'Pinia Colada, in reactive');
const forStreams = (state) =>
  each(state, 'useSubscription', 'useSWRSubscription', "Vue Query's useQueries");

/**
 * A step answers the last request, acts on the hook or changes its inputs. `all` is the state
 * in every library but those that are named. Without it, only those are tried. `queryData` is
 * the state under that kind, if it differs. With `isAtOnce`, it holds from the last step's first render.
 * Under the kinds in `refetchesInSilence`, the last two steps cause no render. The libraries in
 * `rendersMore` may render that many times more than by hand under `queryData`, which reads where an error comes from.
 */
const STATES = {
  'the first load': { all: 'loading', ...forStreams('loading'), ...forTrpc('loading') },
  'a success': {
    steps: ['succeed'],
    all: 'good',
    ...forStreams('good'),
    ...each('good', 'useFragment', "Apollo 3's useFragment", "Apollo 3's client"),
    ...byData('good'),
    ...inReactive('good'),
    ...forTrpc('good'),
    useSuspenseQuery: 'good',
  },
  'a failure': {
    steps: ['fail'],
    all: 'failed',
    ...forTrpc('failed'),
    ...byData('failed'),
    ...inReactive('failed'),
  },
  'a stream that fails': {
    steps: ['succeed', 'fail'],
    ...each('failed', 'useSubscription', 'useSWRSubscription'),
  },
  'a refetch': { steps: ['succeed', 'refetch'], all: 'good', urql: 'loading' },
  'five refetches with equal data': {
    steps: ['succeed', ...FIVE_REFETCHES],
    all: 'good',
  },
  'five refetches of a query that was skipped at first': {
    start: { skip: true },
    steps: [{ skip: false }, 'succeed', ...FIVE_REFETCHES],
    all: 'good',
  },
  'a failed refetch': {
    steps: ['succeed', 'refetch', 'fail'],
    all: 'failed',
    ...each('failed', 'useInfiniteQuery', 'useSuspenseQuery'),
    ...forTrpc('failed'),
    ...inReactive('good'),
    rendersMore: { 'Vue Query, in reactive': 1 },
    queryData: 'good',
  },
  'a retry with old data': {
    steps: ['succeed', 'refetch', 'fail', 'refetch'],
    all: 'failed',
    Apollo: 'good',
    'RTK Query': 'loading',
    urql: 'loading',
    ...inReactive('good'),
    queryData: 'good',
    rendersMore: TANSTACK,
  },
  'a refetch that brings equal data': {
    steps: ['succeed', 'refetch', 'succeed'],
    'TanStack Query': 'good',
    refetchesInSilence: ['queryData'],
  },
  'a refetch that recovers': {
    steps: ['succeed', 'refetch', 'fail', 'refetch', 'succeed'],
    'TanStack Query': 'good',
    rendersMore: TANSTACK,
  },
  'a retry': {
    steps: ['fail', 'refetch'],
    all: 'loading',
    ...each('failed', 'SWR', 'Pinia Colada', 'Apollo 3'),
  },
  'a retry that succeeds': { steps: ['fail', 'refetch', 'succeed'], all: 'good' },
  'new arguments': {
    steps: ['succeed', { id: 2 }],
    all: 'loading',
    ...forTrpc('loading'),
    ...byData('loading'),
  },
  'new arguments after a failure': {
    steps: ['fail', { id: 2 }],
    all: 'loading',
    ...byData('loading'),
  },
  'new arguments that succeed': { steps: ['succeed', { id: 2 }, 'succeed'], all: 'good' },
  'new arguments that fail': { steps: ['succeed', { id: 2 }, 'fail'], all: 'failed' },
  skipped: {
    start: { skip: true },
    all: 'idle',
    ...forTrpc('idle'),
    ...each('idle', 'useSubscription', 'useFragment', 'skipToken', "Vue Query's useQueries"),
    ...each('idle', "Apollo 3's useSuspenseQuery", "Apollo 3's useFragment"),
    ...byData('idle'),
    ...each('loading', 'useSWRSubscription', 'Convex'),
  },
  'skipped, with the cure': {
    start: { skip: true, ...CURED },
    ...each('idle', 'useSWRSubscription', 'Convex'),
  },
  'the first load, with the cure': {
    start: CURED,
    ...each('loading', 'useSWRSubscription', 'Convex'),
  },
  'before its trigger': forMutations('idle'),
  'after its trigger': { steps: ['refetch'], ...forMutations('loading') },
  'a trigger that succeeds': {
    steps: ['refetch', 'succeed'],
    ...forMutations('good'),
  },
  'a trigger that succeeds with no data': {
    steps: ['refetch', { answer: {} }],
    ...each('good', 'useMutation', "RTK Query's mutation"),
  },
  'an answer with no data': {
    steps: [{ answer: {} }],
    'RTK Query': 'good',
    'RTK Query, by its data': 'good',
  },
  'a refetch of an answer with no data': {
    steps: [{ answer: {} }, 'refetch'],
    'RTK Query': 'good',
  },
  'a second trigger': {
    steps: ['refetch', 'succeed', 'refetch'],
    ...forMutations('loading'),
  },
  'a trigger after a failure': {
    steps: ['refetch', 'fail', 'refetch'],
    ...forMutations('loading'),
  },
  'a trigger that fails': { steps: ['refetch', 'fail'], ...forMutations('failed') },
  'a second trigger that fails': {
    steps: ['refetch', 'succeed', 'refetch', 'fail'],
    ...forMutations('failed'),
  },
  'no longer skipped': { start: { skip: true }, steps: [{ skip: false }], all: 'loading' },
  'skipped after a success': {
    steps: ['succeed', { skip: true }],
    all: 'idle',
    ...forTanStack('good'),
    ...each('good', 'Pinia Colada', 'Apollo', 'urql'),
  },
  'skipped, with new arguments': {
    steps: ['succeed', { skip: true, id: 2 }],
    all: 'idle',
    ...each('good', 'urql', 'skipToken'),
    hasOtherData: ['urql', 'skipToken'],
  },
  'skipped, with new arguments and the cure': {
    start: CURED,
    steps: ['succeed', { skip: true, id: 2 }],
    skipToken: 'idle',
  },
  'the first render of a retry': {
    steps: ['fail', { id: 2 }, { id: 1 }],
    isAtOnce: true,
    ...forReact('loading'),
  },
  'a select that throws for new arguments': {
    start: { options: { selectsOnly: 'user 1' } },
    steps: ['succeed', { id: 2 }, 'succeed'],
    ...forReact('failed'),
  },
  'a select that throws for arguments whose fetch has failed before': {
    start: { options: { selectsOnly: 'user 1' } },
    steps: ['succeed', { id: 2 }, 'fail', 'refetch', 'succeed'],
    ...forReact('failed'),
  },
  'the next refetch of those, which looks like a retry with old data': {
    start: { options: { selectsOnly: 'user 1' } },
    steps: ['succeed', { id: 2 }, 'fail', 'refetch', 'succeed', 'refetch'],
    ...forReact('failed'),
    queryData: 'good',
    hasOtherData: ['queryData'],
    rendersMore: TANSTACK,
  },
  'a failed refetch of null': {
    steps: [{ answer: { data: null } }, 'refetch', 'fail'],
    ...forReact('failed'),
    SWR: 'failed',
    queryData: 'good',
  },
  'a first load that fails, with old data that was asked for': {
    start: { options: { keepPreviousData: true } },
    steps: ['succeed', { id: 2 }, 'fail'],
    SWR: 'failed',
    queryData: 'good',
    hasOtherData: ['SWR'],
  },
  'a first load that fails, with fallback data': {
    start: { options: { fallbackData: { name: 'user 1' } } },
    steps: ['fail'],
    SWR: 'failed',
    queryData: 'good',
  },
  'a session that loads': { 'better-auth': 'loading' },
  'no session': { steps: [{ answer: null }], 'better-auth': 'good' },
  'a session that cannot load': { steps: ['fail'], 'better-auth': 'failed' },
  'a failed refetch of a session': {
    steps: [{ answer: { name: 'user 1' } }, 'refetch', 'fail'],
    'better-auth': 'failed',
    queryData: 'good',
  },
  'a refetch with a new id': {
    steps: ['succeed', { id: 2 }],
    "Apollo 3's refetch": 'good',
    hasOtherData: ["Apollo 3's refetch"],
  },
  'a refetch with a new id, and the cure': {
    start: CURED,
    steps: ['succeed', { id: 2 }],
    "Apollo 3's refetch": 'loading',
    // The render that starts the refetch comes before it.
    hasOtherData: ["Apollo 3's refetch"],
  },
  'a success with no data': {
    start: { options: { selectsNothing: true } },
    steps: ['succeed'],
    ...forTanStack('good'),
    'Pinia Colada': 'good',
  },
  '`data` that selectFromResult has changed': {
    start: { options: { selects: 'data' } },
    steps: ['succeed'],
    'RTK Query': 'good',
  },
  '`currentData` that selectFromResult has changed': {
    start: { options: { selects: 'currentData' } },
    steps: ['succeed'],
    'RTK Query': 'good',
    hasOtherData: ['RTK Query'],
  },
  offline: { start: { offline: true }, ...forTanStack('loading') },
  cancelled: { steps: ['cancel'], ...forTanStack('idle') },
  'placeholder data': {
    start: { options: { placeholderData: { name: 'user 1' } } },
    ...forTanStack('good'),
  },
  'old data that was asked for': {
    start: { options: { keepPreviousData: true } },
    steps: ['succeed', { id: 2 }],
    SWR: 'good',
    hasOtherData: ['SWR'],
  },
  'an answer of null': {
    steps: [{ answer: { data: null } }],
    Apollo: 'idle',
    'Apollo 3': 'good',
    urql: 'idle',
  },
  'an ignored error with no data': {
    start: { options: { errorPolicy: 'ignore' } },
    steps: [{ answer: { data: null, errors: ERRORS } }],
    Apollo: 'idle',
  },
  'data beside an error': {
    start: { options: { errorPolicy: 'all' } },
    steps: [{ answer: { data: { name: 'user 1' }, errors: ERRORS } }],
    Apollo: 'failed',
    ...each('failed', 'Apollo 3', "Apollo 3's client"),
    urql: 'failed',
  },
  'partial data from the cache': {
    steps: ['succeed', { options: { asksMore: true, returnPartialData: true } }],
    Apollo: 'loading',
    'Apollo 3': 'good',
    Graphcache: 'good',
  },
  'partial data from the cache, with the cure': {
    steps: ['succeed', { options: { asksMore: true, isCured: true } }],
    Graphcache: 'loading',
  },
};

const SCENARIOS = Object.entries(STATES).flatMap(([name, row]) =>
  Object.entries({ ...LIBRARIES, ...OTHER_HOOKS }).flatMap(([library, kinds]) => {
    const state = library in row ? row[library] : library in LIBRARIES && row.all;
    if (!state) return [];
    return kinds.map((kind) => ({
      name,
      library,
      kind,
      start: {},
      steps: [],
      ...row,
      state: row[kind] ?? state,
    }));
  }),
);

module.exports = { KINDS: [...new Set(Object.values(LIBRARIES).flat())], SCENARIOS };
