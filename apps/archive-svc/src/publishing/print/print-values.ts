import { Injectable } from '@nestjs/common';
import { formatDay, formatNumber } from '@remise/contracts';
import type {
  CommonPrintField,
  PRINT_FIELDS,
  PrintSubject,
} from '@remise/contracts/archive/print-fields';
import { users } from '@remise/contracts/identity/users';
import { formatEvn } from '@remise/contracts/maintenance/evn';
import { VEHICLE_KIND_NAMES, vehicles } from '@remise/contracts/maintenance/vehicles';
import { works } from '@remise/contracts/maintenance/works';
import { runs } from '@remise/contracts/operations/runs';
import { Bus, Context } from '@remise/service';

export type PrintValue = string | number | boolean | null | undefined;
type ValuesOf<Subject extends PrintSubject> = Record<
  Exclude<keyof (typeof PRINT_FIELDS)[Subject], CommonPrintField>,
  PrintValue
>;

const day = (value?: string | null): PrintValue => value && formatDay(value);
const measure = (value: number | null | undefined, unit: string, scale = 0): PrintValue =>
  typeof value === 'number' ? `${formatNumber(value, scale)} ${unit}` : '';

/** Reads a record as the person who prints, so that what they may not view never arrives here. */
@Injectable()
export class PrintValues {
  constructor(private readonly bus: Bus) {}

  async of(ctx: Context, subject: PrintSubject, id: string): Promise<Record<string, PrintValue>> {
    return {
      ...(await this[subject](ctx, id)),
      club: ctx.club.name,
      today: day(ctx.today),
      printedBy: ctx.actor.name,
    };
  }

  private async run(ctx: Context, id: string): Promise<ValuesOf<'run'>> {
    const run = await this.bus.call(ctx, runs.get, { id });
    const {
      title,
      startTime,
      endTime,
      trainNumbers,
      description,
      customerName: customer,
      operatorName: operator,
    } = run;
    return {
      title,
      startTime,
      endTime,
      trainNumbers,
      description,
      customer,
      operator,
      day: day(run.day),
      route: run.stopNames?.join(' – '),
    };
  }

  private async vehicle(ctx: Context, id: string): Promise<ValuesOf<'vehicle'>> {
    const { name, manufacturer, builtYear, axles, description, ...vehicle } = await this.bus.call(
      ctx,
      vehicles.get,
      { id },
    );
    return {
      name,
      manufacturer,
      builtYear,
      axles,
      description,
      kind: vehicle.kind && VEHICLE_KIND_NAMES[vehicle.kind][ctx.language],
      evn: vehicle.evn && formatEvn(vehicle.evn),
      weight: measure(vehicle.weightKg, 't', 3),
      brakeWeight: measure(vehicle.brakeWeightPKg, 't', 3),
      length: measure(vehicle.lengthMm, 'm', 3),
      topSpeed: measure(vehicle.topSpeedKmh, 'km/h'),
    };
  }

  private async work(ctx: Context, id: string): Promise<ValuesOf<'work'>> {
    const get = ctx.can('works.open:view')
      ? works.getOpen
      : ctx.can('works.planned:view')
        ? works.getPlanned
        : works.getClosed;
    const { number, title, description, blocking, result, ...work } = await this.bus.call(
      ctx,
      get,
      { id },
    );
    return {
      number,
      title,
      description,
      blocking,
      result,
      vehicle: work.vehicleName,
      component: work.componentName,
      reporter: work.reporterName,
      assignees: work.assignees.map(({ name }) => name).join(', '),
      doneOn: day(work.doneOn),
      hours: work.effortMinutes && formatNumber(work.effortMinutes / 60, 0, 2),
    };
  }

  private async person(ctx: Context, id: string): Promise<ValuesOf<'person'>> {
    const { firstName, lastName, street, email, mobile, memberNumber, ...user } =
      await this.bus.call(ctx, users.get, { id });
    const town = [user.postcode, user.town].join(' ').trim();
    return {
      firstName,
      lastName,
      street,
      email,
      mobile,
      memberNumber,
      town,
      name: `${firstName} ${lastName}`,
      bornOn: day(user.bornOn),
    };
  }
}
