import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup } from '@angular/forms';
import { dutyTemplates, type DutyTemplate } from '@remise/contracts/operations/duty-templates';
import { KIT, Screen, dialogData, formOf } from '../../../../kit';
import { BLANK_DUTY, DutyFields } from './duty-fields';
import { t } from './texts';

const BLANK = { ...BLANK_DUTY, functionName: '', placeName: '' };

@Component({
  imports: [KIT, DutyFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.name ?? t.newTemplate" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.name" [label]="t.name" />
      @for (duty of duties.controls; track duty) {
        <div class="wide duty">
          <div class="fields grow">
            <rm-duty-fields
              [controls]="duty.controls"
              [functions]="functions"
              [places]="places"
              [placeName]="duty.value.placeName"
              [functionName]="duty.value.functionName"
            />
          </div>
          <button
            matIconButton
            type="button"
            [disabled]="$count === 1"
            [attr.aria-label]="t.remove"
            (click)="duties.removeAt($index); form.markAsDirty()"
          >
            <mat-icon>close</mat-icon>
          </button>
        </div>
      }
      <div class="wide">
        <button matButton="tonal" type="button" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.newDuty }}
        </button>
      </div>
    </rm-form-dialog>
  `,
  styles:
    '.duty { display: flex; padding-top: 16px; border-top: var(--rm-line) } .duty .fields { row-gap: 12px }',
})
export class TemplateDialog extends Screen {
  readonly data = dialogData<DutyTemplate | undefined>();
  protected readonly t = t;
  protected readonly functions = dutyTemplates.functionOptions;
  protected readonly places = dutyTemplates.placeOptions;
  protected readonly duties = new FormArray(
    (this.data?.duties ?? [BLANK]).map((duty) => formOf(BLANK, duty)),
  );
  protected readonly form = new FormGroup({
    ...formOf({ name: '' }, this.data).controls,
    duties: this.duties,
  });

  protected add(): void {
    const { startTime, endTime } = this.duties.getRawValue().at(-1) ?? BLANK;
    this.duties.push(formOf(BLANK, { startTime, endTime }));
  }

  readonly save = (): Promise<DutyTemplate> => {
    const duties = this.duties.getRawValue().map(({ functionName, placeName, ...duty }) => duty);
    const values = { name: this.form.controls.name.value, duties };
    return this.api.save(dutyTemplates, this.data, values);
  };
}
