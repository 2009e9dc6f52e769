import type { Signal } from '@angular/core';
import type { Run } from '@remise/contracts/operations/runs';
import type { Loaded } from '../../../../kit';

/** What a run's page gives its tabs. */
export abstract class ShownRun {
  abstract readonly id: Signal<string>;
  abstract readonly run: Loaded<Run>;
}
