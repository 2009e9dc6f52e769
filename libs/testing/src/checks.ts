import { ApiError, type ProblemDetails } from '@remise/contracts';
import { keepTrying } from '@remise/runtime';

/** The problem with which a call is refused. It fails if the call succeeds. */
export async function refusal(call: Promise<unknown>): Promise<ProblemDetails> {
  try {
    await call;
  } catch (error) {
    if (error instanceof ApiError) return error.problem;
    throw error;
  }
  throw new Error('The call succeeded, but should have been refused.');
}

/** Repeats assertions until they hold, for what an event or a scheduled task brings about. */
export function eventually<T>(check: () => Promise<T>, seconds = 30): Promise<T> {
  return keepTrying(seconds, check, 100);
}

/** A PDF's text, with single spaces between its words. */
export async function pdfText(response: Response): Promise<string> {
  if (!response.ok) throw new Error(`No PDF: ${await response.text()}`);
  const { extractText } = await import('unpdf');
  const { text } = await extractText(new Uint8Array(await response.arrayBuffer()), {
    mergePages: true,
  });
  return text.replace(/\s+/g, ' ');
}
