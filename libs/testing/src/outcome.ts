import { Problem } from '@remise/contracts';

/** What a pure rule answers, or the code of its refusal. So one table can hold both. */
export function outcomeOf<T>(rule: () => T): T | string {
  try {
    return rule();
  } catch (error) {
    if (error instanceof Problem) return error.details('en').code;
    throw error;
  }
}
