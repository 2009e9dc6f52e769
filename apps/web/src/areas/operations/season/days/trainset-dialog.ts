import { ChangeDetectionStrategy, Component } from '@angular/core';
import { crew } from '@remise/contracts/operations/crew';
import { operatingDays } from '@remise/contracts/operations/operating-days';
import { runChanges } from '@remise/contracts/operations/run-changes';
import { RUN_KIND_NAMES, type RunKind } from '@remise/contracts/operations/run-names';
import { KIT, Screen, choicesOf, dialogData, formOf, none } from '../../../../kit';
import { BLANK_TRIPS, TripFields } from '../../master-data/lines/trip-fields';
import { t } from './texts';

/** A run with its timetable, vehicles and duties, in one form. */
@Component({
  imports: [KIT, TripFields],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let c = form.controls;
    <rm-form-dialog [heading]="t.newTrainset" [form]="form" [save]="save">
      <rm-text required [control]="c.title" [label]="t.title" />
      <rm-select [control]="c.kind" [label]="t.kind" [choices]="kinds" />
      <rm-trip-fields [controls]="c" />
      @if (session.can(vehicles)) {
        <rm-multi-picker
          class="wide"
          [control]="c.vehicleIds"
          [label]="t.vehicles"
          [options]="vehicles"
        />
        <rm-check [control]="c.runsRound" [label]="t.runsRound" />
      }
      @if (session.can(templates)) {
        <rm-picker [control]="c.templateId" [label]="t.template" [options]="templates" />
      }
    </rm-form-dialog>
  `,
})
export class TrainsetDialog extends Screen {
  readonly data = dialogData<{ day: string }>();
  protected readonly t = t;
  protected readonly vehicles = runChanges.vehicleOptions;
  protected readonly templates = crew.templateOptions;
  protected readonly kinds = choicesOf(RUN_KIND_NAMES).filter(({ id }) => id !== 'event');
  protected readonly form = formOf({
    title: '',
    kind: 'public' as Exclude<RunKind, 'event'>,
    ...BLANK_TRIPS,
    vehicleIds: [] as string[],
    runsRound: true,
    templateId: none<string>(),
  });

  readonly save = (): Promise<{ id: string }> =>
    this.api.call(operatingDays.addTrainset, { day: this.data.day, ...this.form.getRawValue() });
}
