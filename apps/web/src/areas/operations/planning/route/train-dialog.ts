import { ChangeDetectionStrategy, Component } from '@angular/core';
import { trainLabel, trains, type Train } from '@remise/contracts/operations/trains';
import { KIT, LANGUAGE, Screen, dialogData, filled, formOf } from '../../../../kit';
import { t as told } from '../../dispatch/telling/texts';
import { t } from './texts';

/** Cancels one train, or lets it run after all. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog
      [heading]="heading"
      [action]="data.train.cancelled ? t.reinstate : t.cancelTrain"
      [form]="form"
      [save]="save"
    >
      <p>{{ t.cancelTrainText }}</p>
      <rm-prose
        class="wide"
        rows="2"
        [control]="form.controls.crewMessage"
        [label]="told.crewMessage"
      />
      <rm-prose
        class="wide"
        rows="2"
        [control]="form.controls.guestMessage"
        [label]="told.guestMessage"
      />
    </rm-form-dialog>
  `,
})
export class TrainDialog extends Screen {
  readonly data = dialogData<{ runId: string; train: Train }>();
  protected readonly t = t;
  protected readonly told = told;
  protected readonly heading = trainLabel(this.data.train, LANGUAGE);
  protected readonly form = formOf({ crewMessage: '', guestMessage: '' });

  readonly save = async (): Promise<void> => {
    const { runId, train } = this.data;
    const input = { runId, id: train.id, ...this.form.getRawValue() };
    const answer = await this.api.call(train.cancelled ? trains.reinstate : trains.cancel, input);
    const missed = answer.unreachable.map(({ name, phone }) => `${name} ${phone}`.trim());
    if (missed.length > 0) this.feedback.warn(`${told.unreachable} ${missed.join('; ')}`);
    else this.feedback.tell(filled(told.told, { count: answer.told }));
  };
}
