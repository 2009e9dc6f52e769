import { connectTo } from '@remise/persistence';
import { StartupError, errorCode, errorMessage } from '@remise/runtime';

/** A wrong password, a missing database or damaged files: waiting does not help. */
const LASTING_REFUSAL = /^(28|3D|42|55|58|XX)...$/;

/** Rejects until the server takes clients. */
export async function greet(url: string): Promise<void> {
  const client = await connectTo(new URL(url)).catch((error: unknown) => {
    throw LASTING_REFUSAL.test(errorCode(error) ?? '')
      ? new StartupError(errorMessage(error))
      : error;
  });
  await client.end();
}
