import { Directive, computed, inject } from '@angular/core';
import type { Operation } from '@remise/contracts';
import { isPlanned } from '@remise/contracts/operations/run-names';
import { Screen } from '../../../../kit';
import { ShownRun } from './shown-run';

/** A tab of a run's page. */
@Directive()
export abstract class RunTab extends Screen {
  private readonly page = inject(ShownRun);
  protected readonly id = this.page.id;
  protected readonly run = this.page.run.value;
  protected readonly isOpen = computed(() => {
    const run = this.run();
    return run !== undefined && isPlanned(run);
  });

  /** Whether the person has the right, and the run can still change. */
  protected may(operation: Operation, record?: { createdBy: string | null }): boolean {
    return this.isOpen() && this.session.can(operation, record);
  }
}
