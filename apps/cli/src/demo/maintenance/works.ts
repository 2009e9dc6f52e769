import { projects } from '@remise/contracts/maintenance/projects';
import { releases } from '@remise/contracts/maintenance/releases';
import { statuses } from '@remise/contracts/maintenance/statuses';
import { effort, workNotes, workParts } from '@remise/contracts/maintenance/work-records';
import { workPhotos, workflow, works } from '@remise/contracts/maintenance/works';
import type { DemoClub } from '../demo-club';
import { picture } from '../pictures';
import { daysFromNow, type DemoFleet } from './fleet';

const OVERHAUL: [title: string, from: number, to: number, hours: number, progress: number][] = [
  ['Siederohre ersetzen', -40, 30, 160, 60],
  ['Stangenlager neu ausgiessen', 10, 70, 80, 0],
  ['Führerhaus lackieren', 60, 110, 60, 0],
];

async function seedDefect(club: DemoClub, vehicleId: string): Promise<void> {
  const status = await club
    .as(2)
    .call(statuses.create, { name: 'Wartet auf Material', phase: 'open' });
  const { id, version } = await club.as(9).call(works.reportDefect, {
    vehicleId,
    title: 'Flachstelle am Radsatz 2',
    description: 'Bei der Ankunft deutlich hörbar, etwa 45 mm lang.',
    severity: 'high',
    blocking: true,
  });
  await Promise.all([
    club
      .as(9)
      .upload(workPhotos.operations.add, { ownerId: id }, await picture('Radsatz', '#7a3b2e')),
    club.as(4).call(workflow.setStatus, { id, version, statusId: status.id }),
    club
      .as(4)
      .call(workNotes.add, { workId: id, text: 'Termin auf der Radsatzdrehbank ist angefragt.' }),
  ]);
}

/** A repair from last spring, from the day the vehicle was stopped to its return. */
async function seedRepair(club: DemoClub, vehicleId: string, partId: string): Promise<void> {
  const workshop = club.as(4);
  const on = (offset: number): string => daysFromNow(club, offset - 230);
  const { id, version } = await club.as(9).call(works.reportDefect, {
    vehicleId,
    title: 'Bremse löst nicht ganz',
    blocking: true,
    openedOn: on(0),
  });
  await Promise.all([
    workshop.call(releases.takeOut, { vehicleId, day: on(0), remark: 'Bremse löst nicht ganz.' }),
    workshop.call(workParts.use, { id, itemId: partId, quantityMilli: 4000 }),
    club.as(12).call(effort.book, {
      workId: id,
      day: on(6),
      minutes: 330,
      remark: 'Gestänge zerlegt und gereinigt',
    }),
  ]);
  await workshop.call(workflow.close, {
    id,
    version,
    doneOn: on(7),
    result: 'Gestänge gangbar gemacht, vier Bremssohlen ersetzt.',
  });
  await workshop.call(releases.release, {
    vehicleId,
    day: on(7),
    remark: 'Bremsprobe in Ordnung.',
  });
  await club.as(3).call(releases.returnToOperation, { vehicleId, day: on(9) });
}

async function seedProject(
  club: DemoClub,
  vehicleId: string,
  jobs: typeof OVERHAUL,
): Promise<void> {
  const workshop = club.as(4);
  const { id: projectId } = await workshop.call(projects.create, {
    name: club.slug === 'dampfbahn' ? 'Hauptrevision «Tigerli»' : 'Auffrischung Sommerwagen',
    lead: `${club.user(4).firstName} ${club.user(4).lastName}`,
    vehicleId,
    startsOn: daysFromNow(club, -45),
    endsOn: daysFromNow(club, 120),
  });
  await Promise.all(
    jobs.map(async ([title, from, to, hours, progress]) => {
      const { id: workId } = await workshop.call(works.createPlanned, {
        title,
        vehicleId,
        projectId,
        progress,
        plannedFrom: daysFromNow(club, from),
        plannedTo: daysFromNow(club, to),
        estimateMinutes: hours * 60,
        assigneeIds: [club.user(6).id, club.user(12).id],
      });
      if (progress > 0)
        await club.as(6).call(effort.book, { workId, day: daysFromNow(club, -9), minutes: 480 });
    }),
  );
}

export async function seedWorks(club: DemoClub, fleet: DemoFleet, partId: string): Promise<void> {
  const { overhauled, damaged = fleet.lent, wagon = '' } = fleet;
  await Promise.all([
    seedDefect(club, damaged),
    seedRepair(club, fleet.coach, partId),
    seedProject(
      club,
      overhauled ?? fleet.lent,
      overhauled ? OVERHAUL : [['Sitzbänke neu lackieren', 80, 110, 40, 0]],
    ),
    ...(overhauled
      ? [
          club.as(4).call(releases.takeOut, {
            vehicleId: overhauled,
            day: daysFromNow(club, -45),
            remark: 'Hauptrevision.',
          }),
          club.as(3).call(releases.returnToOperation, {
            vehicleId: wagon,
            day: daysFromNow(club, -100),
            restrictions: 'Nur unbeladen, höchstens 40 km/h.',
          }),
          club.as(10).call(works.reportDefect, {
            vehicleId: fleet.coach,
            title: 'Fenster im Abteil 2 klemmt',
            severity: 'low',
          }),
          club.as(2).call(statuses.create, { name: 'In Arbeit', phase: 'planned' }),
        ]
      : []),
  ]);
}
