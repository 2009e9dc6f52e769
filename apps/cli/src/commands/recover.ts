import { authCalls } from '@remise/contracts/identity/auth';
import { Bus, Context } from '@remise/messaging';
import { Settings, StartupError, errorMessage, type Environment } from '@remise/runtime';
import { runningSettings } from '../launcher/reach';

/** The settings name the servers, or else the installation that runs on the data folder does. */
function settingsOf(env: Environment): Settings {
  const settings = env.NATS_URL && env.REMISE_SECRET ? new Settings(env) : runningSettings(env);
  if (settings) return settings;
  throw new StartupError(
    `Remise is not running on the data folder ${env.REMISE_DATA_DIR}. Start it, or set REMISE_DATA_DIR.`,
  );
}

/** For whoever has the installation's secret: lets someone who is locked out back in. */
export async function recover(address: string, env: Environment): Promise<void> {
  const email = address.trim().toLowerCase();
  const bus = await Bus.connect(settingsOf(env), 'recovery');
  const { link, superadmins } = await bus
    .call(Context.system(), authCalls.recover, { email })
    .catch((error: unknown) => {
      throw new StartupError(errorMessage(error));
    })
    .finally(() => bus.close());
  if (!link) {
    throw new StartupError(
      `No account has the address ${email}. SuperAdmins: ${superadmins.join(', ') || 'none yet'}.`,
    );
  }
  console.log(
    `Two-step sign-in is now off for ${email}. This link sets a new password, once and within an hour:\n  ${link}`,
  );
}
