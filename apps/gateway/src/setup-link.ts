import { authCalls } from '@remise/contracts/identity/auth';
import { Bus, Context } from '@remise/messaging';
import { keepTrying, type Settings } from '@remise/runtime';

/** Waits for identity-svc, which may start after the gateway. */
export async function setupToken(settings: Settings): Promise<string | null> {
  const bus = await Bus.connect(settings, 'launcher');
  const { token } = await keepTrying(Infinity, () =>
    bus.call(Context.system(), authCalls.setupLink, {}),
  );
  await bus.close();
  return token;
}

export async function printSetupLink(settings: Settings): Promise<void> {
  const token = await setupToken(settings);
  if (token)
    console.log(
      `Set up the SuperAdmin and the first club with this one-time link:\n  ${settings.publicUrl}/setup#${token}`,
    );
}
