const { stateTable } = require('../support/query-states');
const { Project } = require('./support/project');

let project;
beforeAll(() => {
  project = new Project().install(
    ...'happy-dom react react-dom vue @tanstack/react-query @tanstack/vue-query swr'.split(' '),
    ...'@trpc/client @trpc/server @trpc/react-query @trpc/tanstack-react-query'.split(' '),
    ...'@reduxjs/toolkit react-redux @apollo/client graphql rxjs urql'.split(' '),
    ...'@pinia/colada pinia @urql/exchange-graphcache tanstack4 apollo3 better-auth convex'.split(
      ' ',
    ),
  );
});

stateTable(() => project.dir);
