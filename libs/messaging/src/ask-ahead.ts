import { Problem, type Call } from '@remise/contracts';

const answers = new WeakMap<object, Map<string, Promise<Buffer>>>();

/**
 * Asks other services before a transaction begins, so that no connection or lock waits for them.
 * For the rest of the request, the same question gets the same answer at once. A refusal is
 * dropped here: the transaction meets it again, in the order of its own checks.
 */
export async function askAhead(ctx: object, questions: () => Promise<unknown>): Promise<void> {
  if (!answers.has(ctx)) answers.set(ctx, new Map());
  try {
    await questions();
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
  }
}

/** The order in which `ids` are named does not make another question. */
const inOrder = (key: string, value: unknown): unknown =>
  key === 'ids' && Array.isArray(value) ? value.toSorted() : value;

/** The answer that `askAhead` has kept for this request, or else a new one. */
export function answerTo(
  ctx: object,
  { id }: Pick<Call, 'id'>,
  input: unknown,
  ask: () => Promise<Buffer>,
): Promise<Buffer> {
  const kept = answers.get(ctx);
  if (!kept) return ask();
  const question = id + JSON.stringify(input, inOrder);
  const answer = kept.get(question) ?? ask();
  kept.set(question, answer);
  return answer;
}
