import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import type { Run } from '@remise/contracts/operations/runs';
import { telling, type Addressee } from '@remise/contracts/operations/telling';
import { KIT, Screen, dialogData, filled, formOf, load } from '../../../../kit';
import { Addressees } from './addressees';
import { t } from './texts';

@Component({
  imports: [KIT, Addressees],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="t.tell + ': ' + data.title"
      [action]="reachable().length > 0 ? t.send : t.done"
      [form]="form"
      [save]="save"
    >
      @if (reachable().length > 0) {
        <p class="muted">{{ t.tellText }}</p>
        <rm-held-mail-note />
      }
      <rm-loading class="wide" [of]="untold" />
      @if (untold.value(); as page) {
        <rm-addressees [people]="page.items" [toldInPerson]="toldInPerson" />
        @if (page.total === 0) {
          <p class="note good">{{ t.allTold }}</p>
        }
      }
      @if (reaches('crew')) {
        <rm-prose
          class="wide"
          rows="2"
          [control]="form.controls.crewMessage"
          [label]="t.crewMessage"
        />
      }
      @if (reaches('guest')) {
        <rm-prose
          class="wide"
          rows="2"
          [control]="form.controls.guestMessage"
          [label]="t.guestMessage"
        />
      }
    </rm-form-dialog>
  `,
})
export class TellDialog extends Screen {
  readonly data = dialogData<Run>();
  protected readonly t = t;
  protected readonly form = formOf({ crewMessage: '', guestMessage: '' });
  protected readonly untold = load(telling.untold, () => ({ id: this.data.id }));
  protected readonly reachable = computed(
    () => this.untold.value()?.items.filter(({ reachable }) => reachable) ?? [],
  );

  protected reaches(wanted: Addressee['kind']): boolean {
    return this.reachable().some(({ kind }) => kind === wanted);
  }

  protected readonly toldInPerson = (id: string): Promise<unknown> =>
    this.feedback.run(this.api.call(telling.toldInPerson, { id: this.data.id, only: [id] }));

  /** Goes only to those whom the dialog has shown. */
  readonly save = async (): Promise<void> => {
    const only = this.reachable().map(({ id }) => id);
    if (only.length === 0) return;
    const { told } = await this.api.call(telling.tell, {
      id: this.data.id,
      only,
      ...this.form.getRawValue(),
    });
    this.feedback.tell(filled(t.told, { count: told }));
  };
}
