import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { Run } from '@remise/contracts/operations/runs';
import { telling } from '@remise/contracts/operations/telling';
import { KIT, Screen, filled, load } from '../../../../kit';
import { TellDialog } from './tell-dialog';
import { t } from './texts';

const NAMED = 4;

/** Names those who have not been told how a run stands, and offers to tell them. */
@Component({
  selector: 'rm-untold-note',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (names(); as names) {
      <div class="note warn row" role="status">
        <span class="grow">{{ t.notTold | fill: { names } }}</span>
        <button matButton="filled" (click)="tell()">{{ t.tell }}</button>
      </div>
    }
  `,
  styles: ':host { display: contents } .grow { flex-basis: 220px }',
})
export class UntoldNote extends Screen {
  readonly run = input.required<Run>();
  protected readonly t = t;
  private readonly untold = load(telling.untold, () => ({ id: this.run().id }));
  protected readonly names = computed(() => {
    const all = this.untold.value()?.items.map(({ name }) => name) ?? [];
    const names = all.slice(0, NAMED).join(', ');
    return all.length > NAMED ? filled(t.andMore, { names, count: all.length - NAMED }) : names;
  });

  protected tell(): void {
    void this.dialogs.open(TellDialog, this.run());
  }
}
