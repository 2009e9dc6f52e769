import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { telling } from '@remise/contracts/operations/telling';
import { Screen, load } from '../../../../kit';
import { Addressees } from './addressees';

/** The crew and guests who would not hear that a run is called off. */
@Component({
  selector: 'rm-call-off-note',
  imports: [Addressees],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'wide' },
  template: '<rm-addressees [people]="unreachable()" />',
})
export class CallOffNote extends Screen {
  readonly runId = input.required<string>();
  private readonly affected = load(telling.untold, () =>
    this.session.can(telling.untold) ? { id: this.runId(), ifCalledOff: true } : undefined,
  );
  protected readonly unreachable = computed(() =>
    (this.affected.value()?.items ?? []).flatMap((person) =>
      person.reachable ? [] : { ...person, changes: [] },
    ),
  );
}
