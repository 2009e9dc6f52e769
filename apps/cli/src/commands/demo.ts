import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DEMO_PASSWORD, demoAddress } from '@remise/contracts/identity/auth';
import { Settings, claimPort, freePort, type Environment, type Lifetime } from '@remise/runtime';
import { DataFolder } from '../launcher/data-folder';
import { launchServices } from '../launcher/launch';

const LOOPBACK = /^(127\.\d+\.\d+\.\d+|::1|localhost)$/;

/** The demo's password is public, so it touches no outside server and is reachable from no other machine. */
function confined(env: Environment): Environment {
  const outside = [
    'DATABASE_URL',
    'NATS_URL',
    'REMISE_PUBLIC_URL',
    'REMISE_SECRET',
    'S3_URL',
    'SMTP_URL',
    'SMS_URL',
    'OIDC_ISSUER',
  ] as const;
  const isLocal = LOOPBACK.test(env.HOST);
  const ignored = [...outside.filter((name) => env[name]), ...(isLocal ? [] : ['HOST'])];
  if (ignored.length > 0)
    console.log(`The demo stays on this machine, and ignores ${ignored.join(', ')}.`);
  return {
    ...env,
    ...Object.fromEntries(outside.map((name) => [name, undefined])),
    HOST: isLocal ? env.HOST : '127.0.0.1',
    REMISE_DATA_DIR: join(env.REMISE_DATA_DIR, 'demo'),
  };
}

/** Through a gateway on another port, so that nobody meets a half-filled demo. */
async function fill(settings: Settings, started: Promise<void>): Promise<void> {
  console.log('Filling the demo with invented data …');
  const own = new Settings({ ...settings.env, PORT: await freePort() }, true);
  const { setupToken, startGateway } = await import('../apps');
  const { seedDemo } = await import('../demo/seed');
  const gateway = await startGateway(own, started);
  await seedDemo(own.publicUrl, (await setupToken(own)) ?? '');
  await gateway.stop();
}

export async function demo(given: Environment, lifetime: Lifetime): Promise<void> {
  const env = confined(given);
  const folder = lifetime.add(new DataFolder(env.REMISE_DATA_DIR));
  const PORT = await claimPort(env);
  // Present only while the demo is being filled: found at a start, the filling was cut off.
  const unfinished = folder.file('filling');
  if (existsSync(unfinished)) await folder.clear('postgres', 'nats', 'files');
  if (!existsSync(folder.file('postgres'))) writeFileSync(unfinished, '');

  const { settings, started } = await launchServices({ ...env, PORT }, folder, lifetime, true);
  if (existsSync(unfinished)) {
    await fill(settings, started);
    rmSync(unfinished);
  }
  const { startGateway } = await import('../apps');
  lifetime.add(await startGateway(settings, started));
  console.log(
    `Sign in as ${demoAddress('dampfbahn', 2)} with the password ${DEMO_PASSWORD}, or pick a role there.`,
  );
  console.log(
    `The Remise demo is ready at ${settings.publicUrl} (data in ${folder.path}). Ctrl-C stops it.`,
  );
}
