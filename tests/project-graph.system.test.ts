import { execFileSync } from 'node:child_process';

// Without these edges, Nx would answer a changed service with the build of the old one.
test('Nx knows which projects the command and the web app are made of', () => {
  const printed = execFileSync(process.execPath, ['scripts/task.mjs', 'nx', 'graph', '--print'], {
    encoding: 'utf8',
  });
  const { dependencies } = JSON.parse(printed).graph;
  const partsOf = (project: string) => dependencies[project].map(({ target }) => target);
  expect(partsOf('cli')).toEqual(expect.arrayContaining(['gateway', 'maintenance-svc']));
  expect(partsOf('web')).toEqual(expect.arrayContaining(['authz', 'contracts']));
});
