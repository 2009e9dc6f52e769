// Watch mode: the demo restarts when server code changes, and the web app is rebuilt on each save.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, rmSync, watch } from 'node:fs';
import { join } from 'node:path';
import { NX, QUIET_NX, ROOT, run } from './steps.mjs';

const node = (args, env = {}) =>
  spawn(process.execPath, args, { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } });

let server;
async function stopServer() {
  if (server?.exitCode === null && server.kill()) await once(server, 'exit');
}

async function restart() {
  const [status] = await once(node([...NX, 'run', 'cli:build'], QUIET_NX), 'exit');
  // The bundler has printed why. The last good build keeps running.
  if (status !== 0) return;
  await stopServer();
  server = node(['--enable-source-maps', 'dist/server/cli.js', 'demo']);
}

let restarts = restart();
let timer;
const apps = readdirSync(join(ROOT, 'apps')).filter((name) => name !== 'web');
for (const folder of ['libs', ...apps.map((name) => `apps/${name}`)]) {
  watch(join(ROOT, folder), { recursive: true }, (_, file) => {
    if (/\.(spec|test|e2e)\.ts$/.test(file ?? '')) return;
    clearTimeout(timer);
    timer = setTimeout(() => (restarts = restarts.then(restart)), 300);
  });
}

// Without the compressed copies of an earlier build, which the gateway would prefer.
rmSync(join(ROOT, 'dist/web'), { recursive: true, force: true });
run(process.execPath, ['scripts/fonts.mjs', '--whole']);
const web = node([...NX, 'run', 'web:bundle:development'], QUIET_NX);

for (const signal of ['SIGINT', 'SIGTERM']) {
  process.on(signal, () => {
    web.kill();
    void stopServer().then(() => process.exit());
  });
}
