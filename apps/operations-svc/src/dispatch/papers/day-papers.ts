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
import { brakeWeightOf } from '../../planning/brakes/brakes.rules';
import { postOf } from '../../crew/duties/duty-news.rules';
import type { Plan } from '../../planning/itinerary/plan';

export function detailsBlock(run: Run, language: Language): Content {
  const t = translate(RUN_LABELS, language);
  return facts([
    [t.kind, RUN_KIND_NAMES[run.kind][language]],
    [t.time, formatRunSpan(run)],
    [t.customer, run.customerName],
    [t.operator, run.operatorName],
    [t.path, run.pathState && PATH_STATE_NAMES[run.pathState][language]],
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
      stops.map(({ name, arrival, departure, metres, note }) => {
        return [name, arrival, departure, metres === null ? '' : formatNumber(metres, 3), note];
      }),
    ),
  ];
}

export function consistBlock({ formations, stops }: Plan, language: Language): Content {
  const t = translate({ ...RUN_LABELS, ...BRAKE_LABELS }, language);
  const formed = formations.filter(({ vehicles }) => vehicles.length > 0);
  return formed.map(({ stopId, vehicles }) => [
    heading(`${t.consist}: ${(stops.find(({ id }) => id === stopId) ?? stops[0])?.name ?? ''}`),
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
  'functionName' | 'userName' | 'trainee' | 'startTime' | 'endTime' | 'note'
>;

export function crewTable(duties: readonly PrintedDuty[], language: Language): Content {
  const t = translate(RUN_LABELS, language);
  return table(
    [
      { title: t.function, width: 150 },
      { title: t.time, width: 80 },
      { title: t.person, width: 130 },
      { title: t.note, width: '*' },
    ],
    duties.map((duty) => [
      postOf(duty, language),
      formatSpan(duty.startTime, duty.endTime),
      duty.userName || `– ${t.vacant} –`,
      duty.note,
    ]),
  );
}
