import { computed, effect, inject, signal, untracked, type Signal } from '@angular/core';
import type { Operation, OutputOf, ProblemDetails, RequestOf } from '@remise/contracts';
import { Api, problemOf } from './api';

export interface Loaded<Value> {
  /** The latest answer. It stays while a newer one is on its way, so that nothing flickers. */
  readonly value: Signal<Value | undefined>;
  readonly problem: Signal<ProblemDetails | undefined>;
  readonly isLoading: Signal<boolean>;
  reload(): void;
}

/**
 * Reads from the API, and again when `input` changes or anything has been written. While `input`
 * gives `undefined`, nothing is asked.
 */
export function load<O extends Operation>(
  operation: O,
  input: () => RequestOf<O> | undefined,
): Loaded<OutputOf<O>> {
  const api = inject(Api);
  const request = computed(input, { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
  const value = signal<OutputOf<O> | undefined>(undefined);
  const problem = signal<ProblemDetails | undefined>(undefined);
  const isLoading = signal(false);
  const retries = signal(0);

  const ask = async (given: RequestOf<O> | undefined, isWanted: () => boolean): Promise<void> => {
    isLoading.set(given !== undefined);
    const outcome: { answer?: OutputOf<O>; refusal?: ProblemDetails } = {};
    try {
      if (given) outcome.answer = await api.ask(operation, given);
    } catch (error) {
      outcome.refusal = problemOf(error);
    }
    if (!isWanted()) return;
    value.set(outcome.answer);
    problem.set(outcome.refusal);
    isLoading.set(false);
  };

  effect((onCleanup) => {
    const [given] = [request(), api.writes(), retries()];
    let isWanted = true;
    onCleanup(() => (isWanted = false));
    untracked(() => void ask(given, () => isWanted));
  });

  return { value, problem, isLoading, reload: () => retries.update((count) => count + 1) };
}
