import { setTimeout as sleep } from 'node:timers/promises';

/** A reason not to start that the operator can mend. It is printed as one line, without a trace. */
export class StartupError extends Error {}

/** An app or a server that has started. */
export interface Running {
  /** Resolves if it can work right now, and else rejects. */
  probe?(): Promise<unknown>;
  stop(): Promise<void>;
}

/** The `code` of a system, driver or library error. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === 'string' ? code : undefined;
}

export function errorMessage(error: unknown): string {
  return (error instanceof Error && error.message) || errorCode(error) || String(error);
}

/** Tries again until `seconds` have passed, and then fails with the last error. */
export async function keepTrying<T>(
  seconds: number,
  attempt: () => Promise<T>,
  pauseMs = 250,
): Promise<T> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (error instanceof StartupError || Date.now() >= deadline) throw error;
      await sleep(pauseMs);
    }
  }
}
