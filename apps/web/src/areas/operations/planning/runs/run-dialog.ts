import { ChangeDetectionStrategy, Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { PATH_STATE_NAMES, RUN_KIND_NAMES } from '@remise/contracts/operations/run-names';
import type { PathState, RunKind } from '@remise/contracts/operations/run-names';
import { runs, type Run } from '@remise/contracts/operations/runs';
import { KIT, Screen, choicesOf, dialogData, formOf, load, none, versionOf } from '../../../../kit';
import { AddPlace } from '../../master-data/places/add-place';
import { RunTimeField } from '../times/time-fields';
import { t } from './texts';

/** Plans a run on a day, or changes a run's master data. */
@Component({
  imports: [KIT, AddPlace, RunTimeField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = form.controls;
    <rm-form-dialog [heading]="run?.title ?? t.newRun" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="c.title" [label]="t.title" />
      <rm-day required [control]="c.day" [label]="t.day" />
      <rm-select [control]="c.kind" [label]="t.kind" [choices]="kinds" />
      @if (!run) {
        @let isTrain = kind() !== 'event';
        @if (isTrain && places.value()?.total === 0) {
          <p class="note warn">{{ t.noPlaces }}</p>
        }
        <rm-picker
          [required]="isTrain"
          [control]="c.fromPlaceId"
          [label]="isTrain ? t.fromPlace : t.place"
          [options]="runs.placeOptions"
        />
        <div>
          @if (isTrain) {
            <rm-picker
              required
              [control]="c.toPlaceId"
              [label]="t.toPlace"
              [options]="runs.placeOptions"
            />
          }
        </div>
        <rm-add-place class="wide more" />
      }
      <rm-run-time
        [control]="c.startTime"
        [label]="t.start"
        [hint]="kind() === 'event' ? '' : t.timesHint"
      />
      <rm-run-time [control]="c.endTime" [label]="t.end" />
      @if (session.can(runs.addressOptions)) {
        <rm-picker
          [control]="c.customerId"
          [label]="t.customer"
          [options]="runs.addressOptions"
          [chosenName]="run?.customerName"
        />
        <rm-picker
          [control]="c.operatorId"
          [label]="t.operator"
          [options]="runs.addressOptions"
          [chosenName]="run?.operatorName"
        />
      }
      @if (kind() !== 'event') {
        <rm-text [control]="c.trainNumbers" [label]="t.trainNumbers" />
        <rm-select
          [control]="c.pathState"
          [label]="t.path"
          [choices]="pathStates"
          [hint]="run && run.pathState !== 'notNeeded' ? t.pathAgain : ''"
        />
      }
      <rm-prose class="wide" [control]="c.description" [label]="t.description" />
    </rm-form-dialog>
  `,
  styles: '.more { margin-top: -10px }',
})
export class RunDialog extends Screen {
  readonly data = dialogData<Run | { day: string }>();
  protected readonly run = 'id' in this.data ? this.data : undefined;
  protected readonly t = t;
  protected readonly runs = runs;
  protected readonly kinds = choicesOf(RUN_KIND_NAMES);
  protected readonly pathStates = choicesOf(PATH_STATE_NAMES);
  protected readonly places = load(runs.placeOptions, () => (this.run ? undefined : { limit: 1 }));
  protected readonly form = formOf(
    {
      title: '',
      day: '',
      kind: 'public' as RunKind,
      fromPlaceId: none<string>(),
      toPlaceId: none<string>(),
      startTime: none<string>(),
      endTime: none<string>(),
      customerId: none<string>(),
      operatorId: none<string>(),
      trainNumbers: '',
      pathState: 'notNeeded' as PathState,
      description: '',
    },
    this.data,
  );
  protected readonly kind = toSignal(this.form.controls.kind.valueChanges, {
    initialValue: this.form.controls.kind.value,
  });

  readonly save = (): Promise<Run> => {
    const { fromPlaceId, toPlaceId, ...values } = this.form.getRawValue();
    if (this.run) return this.api.call(runs.updateDetails, { ...versionOf(this.run), ...values });
    const ends = { fromPlaceId, toPlaceId: values.kind === 'event' ? null : toPlaceId };
    return this.api.call(runs.create, { ...values, ...ends });
  };
}
