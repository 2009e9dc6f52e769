import { plans } from '@remise/contracts/maintenance/plans';
import { maintenanceEvents, rules } from '@remise/contracts/maintenance/rules';
import type { DemoClub } from '../demo-club';
import { daysFromNow, type DemoFleet } from './fleet';

/** A plan whose yearly work was done on time, year after year. */
async function seedYears(
  club: DemoClub,
  ruleId: string,
  subjectId: string,
  years: number,
): Promise<void> {
  const dayOf = (yearsAgo: number): string => daysFromNow(club, -60 - 362 * yearsAgo);
  let plan = await club
    .as(4)
    .call(plans.vehicle.create, { ruleId, subjectId, lastDoneOn: dayOf(years) });
  for (let ago = years - 1; ago >= 0; ago--) {
    const result = ago === 1 ? 'Bremssohlen ersetzt, sonst ohne Befund.' : 'Ohne Befund.';
    plan = await club.as(4).call(plans.vehicle.recordDone, {
      id: plan.id,
      version: plan.version,
      doneOn: dayOf(ago),
      result,
    });
  }
}

async function seedSteamRules(club: DemoClub, fleet: DemoFleet, yearlyId: string): Promise<void> {
  const workshop = club.as(4);
  const ids = (...keys: string[]): string[] => keys.flatMap((key) => fleet[key] ?? []);
  const assign = (id: string, daysAgo: number, ...keys: string[]): Promise<unknown> =>
    workshop.call(rules.vehicle.assign, {
      id,
      subjectIds: ids(...keys),
      lastDoneOn: daysFromNow(club, -daysAgo),
    });
  const [overhaul, boiler, washout, oil] = await Promise.all([
    workshop.call(rules.vehicle.create, {
      name: 'Revision R2',
      every: 8,
      unit: 'years',
      everyKm: 40_000,
      leadDays: 365,
      leadKm: 3000,
      toleranceDays: 180,
      coveredRuleIds: [yearlyId],
    }),
    workshop.call(rules.vehicle.create, {
      name: 'Innere Kesseluntersuchung',
      every: 3,
      unit: 'years',
      fixed: true,
      leadDays: 120,
    }),
    workshop.call(rules.vehicle.create, {
      name: 'Kessel auswaschen',
      everyHours: 300,
      leadHours: 60,
      toleranceHours: 50,
      blocksWhenOverdue: false,
    }),
    workshop.call(rules.vehicle.create, {
      name: 'Ölwechsel Dieselmotor',
      everyHours: 250,
      leadHours: 40,
      toleranceHours: 50,
      blocksWhenOverdue: false,
    }),
  ]);
  await Promise.all([
    assign(yearlyId, 45, 'secondEngine', 'diesel', 'railcar', 'secondCoach', 'thirdCoach'),
    assign(yearlyId, 95, 'bogieCoach', 'diner', 'lent', 'damaged'),
    assign(yearlyId, 370, 'wagon'),
    assign(overhaul.id, 1500, 'engine', 'coach', 'secondCoach', 'bogieCoach'),
    assign(overhaul.id, 2700, 'diner'),
    assign(boiler.id, 640, 'engine', 'secondEngine'),
    assign(boiler.id, 1140, 'overhauled'),
    assign(washout.id, 250, 'engine'),
    assign(oil.id, 379, 'diesel'),
    seedYears(club, yearlyId, fleet.coach, 2),
  ]);
}

export async function seedRules(
  club: DemoClub,
  fleet: DemoFleet,
  wheelsetTemplateId: string,
): Promise<void> {
  const workshop = club.as(4);
  const [yearly, wheels] = await Promise.all([
    workshop.call(rules.vehicle.create, {
      name: 'Jahreskontrolle',
      instructions: 'Bremsprobe, Zug- und Stossvorrichtung, Laufwerk und Beleuchtung prüfen.',
      every: 1,
      unit: 'years',
      leadDays: 45,
      toleranceDays: 30,
    }),
    workshop.call(rules.component.create, {
      name: 'Radsatz vermessen',
      every: 4,
      unit: 'years',
      everyKm: 15_000,
      leadDays: 90,
      leadKm: 1500,
      toleranceKm: 1000,
    }),
  ]);
  await Promise.all([
    seedYears(club, yearly.id, fleet.engine, club.slug === 'dampfbahn' ? 4 : 0),
    workshop.call(rules.component.assign, {
      id: wheels.id,
      templateId: wheelsetTemplateId,
      lastDoneOn: daysFromNow(club, -800),
    }),
    workshop.call(maintenanceEvents.create, {
      name: 'Entgleisung',
      description:
        'Auch bei Schritttempo: Das Fahrzeug bleibt stehen, bis die Radsätze vermessen sind.',
      blocking: true,
      ruleIds: [wheels.id],
    }),
    club.slug === 'dampfbahn' && seedSteamRules(club, fleet, yearly.id),
  ]);
}
