const MAX_ATTEMPTS = 12;
const LONGEST_PAUSE_SECONDS = 6 * 3600;

export interface Setback {
  readonly status: 'queued' | 'failed';
  readonly pauseSeconds: number;
}

/** What Nodemailer's error tells of a server's refusal. */
export interface SmtpRefusal {
  readonly responseCode?: number;
  /** The step that was refused, such as `CONN`, `MAIL FROM`, `RCPT TO` or `DATA`. */
  readonly command?: string;
  readonly response?: string;
}

/** A limit that passes, a full mailbox, or what whoever runs the installation can put right. */
const CAN_PASS =
  /\b5\.(4\.5|2\.2|1\.[78])\b|quota|(sending|rate|daily|hourly) limit|too many (messages|mails)|relay|sender address|client host|authenticat/i;
const TOO_LARGE = /\b5\.3\.4\b|^552\b.*\bsize\b/i;

/** Whether the server refuses this very mail or its recipient, and not the installation. */
export function isRefusedForGood({
  responseCode = 0,
  command,
  response = '',
}: SmtpRefusal): boolean {
  // 530 to 538 refuse our own sign-in.
  if (responseCode < 500 || (responseCode >= 530 && responseCode <= 538)) return false;
  if (TOO_LARGE.test(response)) return true;
  // An answer often repeats the address, which may hold any word.
  return (
    (command === 'RCPT TO' || command === 'DATA') &&
    !CAN_PASS.test(response.replace(/\S+@\S+/g, ''))
  );
}

/** Unless a failure is final, another attempt follows: after seconds at first, and for a little over a day in all. */
export function afterFailure(attempts: number, isFinal: boolean): Setback {
  if (isFinal || attempts >= MAX_ATTEMPTS) return { status: 'failed', pauseSeconds: 0 };
  return {
    status: 'queued',
    pauseSeconds: Math.min(2 * 4 ** (attempts - 1), LONGEST_PAUSE_SECONDS),
  };
}
