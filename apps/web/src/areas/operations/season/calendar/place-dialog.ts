import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { dayPatterns, type DayPattern } from '@remise/contracts/operations/day-patterns';
import type { ChangeResult } from '@remise/contracts/operations/run-changes';
import { KIT, Screen, dialogData, formOf, load } from '../../../../kit';
import { ChangeFeedback } from '../changes/change-feedback';
import { ChangePreviewPanel } from '../changes/change-preview';
import { t } from './texts';

/** Puts a pattern on the chosen days. */
@Component({
  imports: [KIT, ChangePreviewPanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.place" [action]="t.place" [form]="form" [save]="save">
      <rm-select
        class="wide"
        [control]="form.controls.id"
        [label]="t.pattern"
        [choices]="data.patterns"
      />
      <rm-change-preview [of]="preview" />
    </rm-form-dialog>
  `,
})
export class PlacePatternDialog extends Screen {
  readonly data = dialogData<{ days: string[]; patterns: readonly DayPattern[] }>();
  protected readonly t = t;
  protected readonly form = formOf({ id: this.data.patterns[0]?.id ?? '' });
  private readonly id = toSignal(this.form.controls.id.valueChanges, {
    initialValue: this.form.controls.id.value,
  });
  protected readonly preview = load(dayPatterns.preview, () => ({
    id: this.id(),
    days: this.data.days,
  }));
  private readonly changes = inject(ChangeFeedback);

  readonly save = async (): Promise<ChangeResult> => {
    const change = await this.api.call(dayPatterns.place, { id: this.id(), days: this.data.days });
    this.changes.applied(change);
    return change;
  };
}
