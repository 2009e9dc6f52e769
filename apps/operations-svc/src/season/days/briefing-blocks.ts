import { defineTexts, translate, type Language } from '@remise/contracts';
import {
  DAY_LABELS,
  isStationDuty,
  stationDutiesOf,
  type DayRun,
  type OperatingDay,
} from '@remise/contracts/operations/operating-days';
import { RESERVATION_LABELS } from '@remise/contracts/operations/reservations';
import { RUN_LABELS, RUN_STATUS_NAMES } from '@remise/contracts/operations/run-names';
import { formatRunSpan } from '@remise/contracts/operations/run-times';
import { TRAIN_LABELS, trainLabel } from '@remise/contracts/operations/trains';
import { INK, facts, heading, table, type Content } from '@remise/documents';
import type { Context } from '@remise/service';
import { consistsOf, crewTable, pathText, stopNotes } from '../../dispatch/papers/day-papers';
import type { Plan } from '../../planning/itinerary/plan';
import { journeyText } from '../../planning/reservations/journeys.rules';
import type { ReservationEntity } from '../../planning/reservations/reservation.entity';
import { numberedFor, trainsOf } from '../../planning/trains/trains.rules';

const TEXTS = defineTexts({
  ...RUN_LABELS,
  ...RESERVATION_LABELS,
  ...TRAIN_LABELS,
  ...DAY_LABELS,
  groups: { de: 'Gruppen', en: 'Groups', fr: 'Groupes' },
  notices: { de: 'Hinweise', en: 'Notices', fr: 'Avis' },
});

/** A party of this size is listed even if it has no group's name and wants no catering. */
const GROUP_SEATS = 10;
const SHORT = { duties: 10, characters: 900 };

/** What is cancelled, what stands against the day, and what the runs' descriptions say. */
export function noticesBlock({ runs, findings }: OperatingDay, language: Language): Content {
  const t = translate(TEXTS, language);
  const alerts = [
    ...runs
      .flatMap(({ status, title, trains }) =>
        status === 'cancelled'
          ? `${title}: ${RUN_STATUS_NAMES.cancelled[language]}`
          : trains.flatMap((train) =>
              train.cancelled ? `${trainLabel(train, language)}: ${t.trainCancelled}` : [],
            ),
      )
      .map((text) => ({ text, blocking: true })),
    ...findings.map(({ title, text, blocking }) => ({
      text: title ? `${title}: ${text}` : text,
      blocking,
    })),
  ];
  const list = alerts.map(({ text, blocking }) => ({
    text,
    ...(blocking && { color: INK.alert }),
  }));
  return list.length > 0 ? [heading(t.notices), { ul: list }] : [];
}

export function runBlock(ctx: Context, run: DayRun, plan: Plan): Content {
  const { language } = ctx;
  const t = translate(TEXTS, language);
  const [seesDetails, seesRoute] = [ctx.can('runs.details:view'), ctx.can('runs.route:view')];
  const consists = ctx.can('runs.consist:view') ? consistsOf(plan, language, seesRoute) : [];
  const seats = run.trains.map(
    ({ number, booked, seats: all }) => `${number && `${number}:\u00a0`}${booked}/${all}`,
  );
  const rows: [string, string | false | undefined][] = [
    [t.time, formatRunSpan(seesRoute ? run : { startTime: run.startTime, endTime: run.endTime })],
    ...consists.map(({ name, vehicles }): [string, string] => [
      `${t.consist} ${name}`,
      vehicles.map((vehicle) => vehicle.name).join(' + '),
    ]),
    [`${t.booked} / ${t.seats}`, ctx.can('runs.reservations:view') && seats.join(' · ')],
    [t.path, seesDetails && run.pathState !== 'notNeeded' && pathText(run, language)],
    [t.customer, seesDetails && run.customerName],
    [t.description, seesDetails && run.description],
  ];
  const crew = ctx.can('runs.crew:view')
    ? (run.duties ?? []).filter((duty) => !isStationDuty(run, duty))
    : [];
  const given = rows.flatMap(([label, value]) => (value ? [[label, value] as const] : []));
  if (given.length + crew.length === 0) return [];
  const stack: Content[] = [
    heading(`${run.title} · ${RUN_STATUS_NAMES[run.status][language]}`),
    facts(given),
    crew.length > 0 ? { stack: [crewTable(crew, language)], margin: [0, 6, 0, 0] } : [],
  ];
  // What must stay on one page is cut off if it is longer than a page.
  const texts = [
    ...given.flat(),
    ...crew.flatMap(({ functionName, userName, placeName, note }) => [
      functionName,
      userName,
      placeName,
      note,
    ]),
  ];
  const isShort =
    crew.length <= SHORT.duties &&
    texts.join().length <= SHORT.characters &&
    !texts.join().includes('\n');
  return [{ stack, unbreakable: isShort }, seesRoute ? stopNotes(plan, language) : []];
}

export function stationsBlock({ runs }: OperatingDay, language: Language): Content {
  const duties = stationDutiesOf(runs);
  return duties.length > 0
    ? [heading(DAY_LABELS.stationDuties[language]), crewTable(duties, language)]
    : [];
}

export function groupsBlock(
  ctx: Context,
  plans: readonly Plan[],
  booked: readonly ReservationEntity[],
): Content {
  const t = translate(TEXTS, ctx.language);
  const rows = plans.flatMap((plan) => {
    const trains = numberedFor(ctx, trainsOf(plan));
    return booked
      .filter(
        ({ runId, groupName, catering, seats }) =>
          runId === plan.run.id && (groupName || catering || seats >= GROUP_SEATS),
      )
      .map((group) => [
        journeyText(plan, group, trains, ctx.language) || plan.run.title,
        [group.groupName, group.name, group.phone].filter(Boolean).join(', '),
        group.seats,
        [group.catering, group.note].filter(Boolean).join('; '),
      ]);
  });
  const columns = [
    { title: t.train, width: 150 },
    { title: t.group, width: 150 },
    { title: t.seats, numeric: true },
    { title: t.note, width: '*' as const },
  ];
  return rows.length > 0 ? [heading(t.groups), table(columns, rows)] : [];
}
