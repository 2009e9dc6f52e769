import { ChangeDetectionStrategy, Component } from '@angular/core';
import type { Permission } from '@remise/authz';
import {
  REPEAT_UNIT_NAMES,
  appointments,
  type Appointment,
  type AppointmentTemplate,
} from '@remise/contracts/maintenance/appointments';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { KIT, Screen, choicesOf, dialogData, formOf, none, versionOf } from '../../../kit';
import { BLANK_PATTERN } from './template-dialog';
import { t } from './texts';

export const rightToUse = ({ actionId }: AppointmentTemplate): Permission =>
  actionId ? 'appointments.automated:create' : 'appointments:create';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let fields = form.controls;
    <rm-form-dialog
      [heading]="data.appointment?.title ?? t.newAppointment"
      [form]="form"
      [save]="save"
    >
      <rm-text class="wide" required [control]="fields.title" [label]="t.title" />
      <rm-day required [control]="fields.day" [label]="t.day" />
      <rm-time [control]="fields.time" [label]="t.time" />
      <rm-number [control]="fields.every" [label]="t.every" [hint]="t.everyHint" />
      @if (fields.every.value) {
        <rm-select [control]="fields.unit" [label]="t.unit" [choices]="units" />
        <rm-day [control]="fields.until" [label]="t.until" />
      }
      <rm-picker
        [control]="fields.vehicleId"
        [label]="t.vehicle"
        [options]="offersAction ? pickers.automatedVehicles : pickers.appointmentVehicles"
        [chosenName]="data.appointment?.vehicleName"
      />
      @if (offersAction) {
        <rm-picker
          class="wide"
          [control]="fields.actionId"
          [label]="t.action"
          [hint]="t.actsAsYou"
          [options]="pickers.automatedActions"
          [chosenName]="source?.actionName"
        />
      }
      @if (fields.actionId.value) {
        <rm-picker
          class="wide"
          [control]="fields.workId"
          [label]="t.work"
          [hint]="t.workHint"
          [options]="pickers.automatedWorks"
          [chosenName]="data.appointment?.workNumber?.toString()"
        />
      }
      @if (
        fields.actionId.value &&
        fields.day.dirty &&
        fields.day.value &&
        fields.day.value < session.today
      ) {
        <p class="note warn">{{ fields.every.value ? t.pastRepeating : t.pastOnce }}</p>
      }
      <rm-prose [control]="fields.description" [label]="t.description" />
    </rm-form-dialog>
  `,
})
export class AppointmentDialog extends Screen {
  readonly data = dialogData<{ appointment?: Appointment; template?: AppointmentTemplate }>();
  protected readonly t = t;
  protected readonly pickers = pickers;
  protected readonly units = choicesOf(REPEAT_UNIT_NAMES);
  protected readonly source = this.data.appointment ?? this.data.template;
  protected readonly offersAction = this.data.appointment
    ? this.data.appointment.actionId !== null
    : this.session.can(appointments.automated.create);
  protected readonly form = formOf(
    {
      ...BLANK_PATTERN,
      day: '',
      until: none<string>(),
      vehicleId: none<string>(),
      workId: none<string>(),
    },
    this.source,
  );

  readonly save = (): Promise<Appointment> => {
    const { actionId, workId, until, ...rest } = this.form.getRawValue();
    const { appointment } = this.data;
    const manual = { ...rest, until: rest.every ? until : null };
    const automated = { ...manual, actionId: actionId ?? '', workId };
    if (!appointment)
      return actionId
        ? this.api.call(appointments.automated.create, automated)
        : this.api.call(appointments.manual.create, manual);
    return appointment.actionId
      ? this.api.call(appointments.automated.update, { ...versionOf(appointment), ...automated })
      : this.api.call(appointments.manual.update, { ...versionOf(appointment), ...manual });
  };
}
