import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormGroup } from '@angular/forms';
import { operatingDays, type OperatingDay } from '@remise/contracts/operations/operating-days';
import { trainLabel } from '@remise/contracts/operations/trains';
import { KIT, LANGUAGE, Screen, dialogData, formOf } from '../../../../kit';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="t.closeDay" [action]="t.closeDay" [form]="form" [save]="save">
      <p class="muted">{{ t.closeText }}</p>
      @if (drafts) {
        <p class="note warn">{{ t.draftsStay | fill: { titles: drafts } }}</p>
      }
      @if (trains.length > 0) {
        <h3>{{ t.passengers }}</h3>
      }
      @for (row of form.controls.trains.controls; track row) {
        <rm-number [control]="row.controls.passengers" [label]="labels[$index] ?? ''" />
      }
    </rm-form-dialog>
  `,
})
export class CloseDayDialog extends Screen {
  readonly data = dialogData<OperatingDay>();
  protected readonly t = t;
  private readonly runs = this.data.runs.filter(({ day }) => day === this.data.day);
  protected readonly drafts = this.runs
    .flatMap(({ status, title }) => (status === 'draft' ? title : []))
    .join(', ');
  protected readonly trains = this.runs.flatMap(({ status, trains }) =>
    status === 'confirmed' ? trains.filter(({ cancelled }) => !cancelled) : [],
  );
  protected readonly labels = this.trains.map((train) => trainLabel(train, LANGUAGE));
  protected readonly form = new FormGroup({
    trains: new FormArray(
      this.trains.map(({ id, passengers = null }) => formOf({ trainId: id, passengers })),
    ),
  });

  readonly save = async (): Promise<void> => {
    await this.api.call(operatingDays.close, { day: this.data.day, ...this.form.getRawValue() });
    this.feedback.tell(t.dayClosed);
  };
}
