const MAX_ATTEMPTS = 12;
const LONGEST_PAUSE_SECONDS = 6 * 3600;

export interface Setback {
  readonly status: 'queued' | 'failed';
  readonly pauseSeconds: number;
}

/**
 * What follows a failed attempt. SMTP's 5xx replies are final; anything else is tried again, after
 * seconds at first and for a little over a day in all.
 */
export function afterFailure(attempts: number, smtpReply: number | undefined): Setback {
  // 530 to 538 refuse our own sign-in, which whoever runs the installation can still put right.
  const isFinal =
    smtpReply !== undefined && smtpReply >= 500 && (smtpReply < 530 || smtpReply > 538);
  if (isFinal || attempts >= MAX_ATTEMPTS) return { status: 'failed', pauseSeconds: 0 };
  return {
    status: 'queued',
    pauseSeconds: Math.min(2 * 4 ** (attempts - 1), LONGEST_PAUSE_SECONDS),
  };
}
