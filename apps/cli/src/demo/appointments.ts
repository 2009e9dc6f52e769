import { actions } from '@remise/contracts/maintenance/actions';
import {
  agenda,
  appointmentTemplates,
  appointments,
} from '@remise/contracts/maintenance/appointments';
import type { DemoClub } from './demo-club';
import { daysFromNow, type DemoFleet } from './maintenance/fleet';

async function seedManual(club: DemoClub): Promise<void> {
  const lead = club.as(3);
  const { id, version } = await lead.call(appointments.manual.create, {
    title: 'Werkstattsitzung',
    description: 'Im Aufenthaltsraum des Depots.',
    day: club.today,
    time: '19:30',
    every: 2,
    unit: 'weeks',
  });
  await lead.call(agenda.tick, { id, version, result: 'Arbeiten für den Winter verteilt.' });
}

async function seedAutomated(club: DemoClub, fleet: DemoFleet): Promise<void> {
  const { id: actionId } = await club.as(2).call(actions.create, {
    name: 'Auftrag an die Werkstatt',
    kind: 'openWork',
    subject: '{title} ({vehicle})',
  });
  const pattern = { title: 'Feuerlöscher prüfen', every: 1, unit: 'years', actionId } as const;
  await Promise.all([
    club.as(4).call(appointmentTemplates.create, pattern),
    club.as(4).call(appointments.automated.create, {
      ...pattern,
      day: daysFromNow(club, 9),
      vehicleId: fleet.coach,
    }),
  ]);
}

export async function seedAppointments(club: DemoClub, fleet: DemoFleet): Promise<void> {
  await Promise.all([
    seedManual(club),
    seedAutomated(club, fleet),
    club.slug === 'dampfbahn' &&
      club.as(2).call(actions.create, {
        name: 'Erinnerung an die Technik',
        kind: 'notify',
        roles: [4, 6, 9],
        subject: 'Am {day}: {title}',
      }),
  ]);
}
