import { formatNumber, translate, type Language } from '@remise/contracts';
import { BRAKE_LABELS, withUnit } from '@remise/contracts/operations/brakes';
import type { Duty } from '@remise/contracts/operations/crew';
import {
  PATH_STATE_NAMES,
  RUN_KIND_NAMES,
  RUN_LABELS,
} from '@remise/contracts/operations/run-names';
import { formatRunSpan, formatSpan } from '@remise/contracts/operations/run-times';
import type { Run } from '@remise/contracts/operations/runs';
import { facts, heading, table, type Content } from '@remise/documents';
import { DAY_LABELS } from '@remise/contracts/operations/operating-days';
import { RESERVATION_LABELS } from '@remise/contracts/operations/reservations';
import { callName, trainName } from '@remise/contracts/operations/trains';
import { brakeWeightOf } from '../../planning/brakes/brakes.rules';
import { postOf } from '../../crew/duties/duty-news.rules';
import type { Plan } from '../../planning/itinerary/plan';
import { distinct } from '../../master-data/directory/lists';
import { consistKeyOf } from '../../planning/brakes/brake-sheets.rules';
import { trainBySection } from '../../planning/trains/trains.rules';

/** The path's state, for each infrastructure manager if the route names any. */
export function pathText(
  { pathState, paths = [] }: Pick<Run, 'pathState' | 'paths'>,
  language: Language,
): string {
  const states = paths.map(
    ({ manager, state }) => `${manager}: ${PATH_STATE_NAMES[state][language]}`,
  );
  return states.join('; ') || (pathState ? PATH_STATE_NAMES[pathState][language] : '');
}

export function detailsBlock(run: Run, language: Language): Content {
  const t = translate(RUN_LABELS, language);
  return facts([
    [t.kind, RUN_KIND_NAMES[run.kind][language]],
    [t.time, formatRunSpan(run)],
    [t.customer, run.customerName],
    [t.operator, run.operatorName],
    [t.path, pathText(run, language)],
    [t.description, run.description],
  ]);
}

export function routeBlock({ stops }: Plan, language: Language): Content {
  const t = translate(RUN_LABELS, language);
  return [
    heading(t.route),
    table(
      [
        { title: t.place, width: 150 },
        { title: t.arrival },
        { title: t.departure },
        { title: 'km', numeric: true },
        { title: t.note, width: '*' },
      ],
      stops.map(({ name, arrival, departure, metres, note, trainNumber }) => [
        name,
        arrival,
        departure,
        metres === null ? '' : formatNumber(metres, 3),
        [trainName(trainNumber, language), note].filter(Boolean).join(': '),
      ]),
    ),
  ];
}

/** The stops' notes, for which a timetable has no room. */
export function stopNotes({ stops }: Pick<Plan, 'stops'>, language: Language): Content {
  const noted = stops.filter(({ note }) => note);
  return facts(
    noted.map((stop) => [
      callName(stop, stop.departure ? 'departure' : 'arrival', language),
      stop.note,
    ]),
  );
}

/** Each consist once, however often the train is formed that way, under the trains or places that it leaves with. */
export function consistsOf(
  plan: Plan,
  language: Language,
  showsNumbers: boolean,
): { name: string; vehicles: Plan['formations'][number]['vehicles'] }[] {
  const trains = trainBySection(plan);
  const keys = plan.sections.map(({ vehicles }) => consistKeyOf(vehicles));
  const formed = new Map(plan.formations.map(({ vehicles }) => [consistKeyOf(vehicles), vehicles]));
  formed.delete('');
  return [...formed].map(([key, vehicles]) => {
    const numbers = distinct(
      trains.map(({ number }, at) => (showsNumbers && keys[at] === key && number) || null),
    );
    const places = distinct(
      plan.sections.map(({ from }, at) =>
        keys[at] === key && keys[at - 1] !== key ? from.name : null,
      ),
    );
    return {
      name: [places.join(', '), trainName(numbers.join(', '), language)]
        .filter(Boolean)
        .join(' · '),
      vehicles,
    };
  });
}

export function consistBlock(plan: Plan, language: Language, showsNumbers: boolean): Content {
  const t = translate({ ...RUN_LABELS, ...BRAKE_LABELS }, language);
  return consistsOf(plan, language, showsNumbers).map(({ name, vehicles }) => [
    heading(`${t.consist}: ${name}`),
    table(
      [
        { title: '' },
        { title: t.vehicle, width: 150 },
        { title: t.position },
        ...[t.weightKg, t.payload, t.brakeWeightKg].map((title) => ({ title, numeric: true })),
        { title: t.note, width: '*' },
      ],
      vehicles.map((vehicle, index) => [
        index + 1,
        vehicle.name,
        vehicle.brakePosition,
        ...[vehicle.weightKg, vehicle.loadKg, brakeWeightOf(vehicle)].map((kg) =>
          withUnit(kg, 't', 3),
        ),
        [vehicle.brakeCutOut && t.cutOut, vehicle.hauledDead && t.hauledDead]
          .filter(Boolean)
          .join(', '),
      ]),
    ),
  ]);
}

type PrintedDuty = Pick<
  Duty,
  | 'functionName'
  | 'userName'
  | 'trainee'
  | 'startTime'
  | 'endTime'
  | 'note'
  | 'placeName'
  | 'breaks'
> & { readonly phone?: string };

export function crewTable(duties: readonly PrintedDuty[], language: Language): Content {
  const t = translate(
    { ...RUN_LABELS, phone: RESERVATION_LABELS.phone, pause: DAY_LABELS.pause },
    language,
  );
  const hasPhones = duties.some(({ phone }) => phone);
  return table(
    [
      { title: t.function, width: hasPhones ? 95 : 150 },
      { title: t.time, width: 80 },
      { title: t.person, width: hasPhones ? 110 : 130 },
      ...(hasPhones ? [{ title: t.phone, width: 88 }] : []),
      { title: t.note, width: '*' },
    ],
    duties.map((duty) => [
      postOf(duty, language),
      formatSpan(duty.startTime, duty.endTime),
      duty.userName || `– ${t.vacant} –`,
      ...(hasPhones ? [duty.phone ?? ''] : []),
      [
        duty.placeName,
        ...duty.breaks.map(
          ({ startTime, endTime }) => `${t.pause} ${formatSpan(startTime, endTime)}`,
        ),
        duty.note,
      ]
        .filter(Boolean)
        .join(', '),
    ]),
  );
}
