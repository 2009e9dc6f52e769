import { defineTables } from '..';
import { TIME_UNIT_NAMES } from './rules';

export const RULE_TABLES = defineTables('maintenance', {
  event_demand: {
    name: {
      de: 'Prüfung nach Ereignis',
      en: 'Check after an event',
      fr: 'Contrôle après événement',
    },
    row: 'vehicles.maintenance',
  },
  maintenance_event: {
    name: { de: 'Ereignis', en: 'Event', fr: 'Événement' },
    row: 'maintenance-rules.events',
    fields: {
      ruleIds: { de: 'Regeln', en: 'Rules', fr: 'Règles' },
    },
  },
  rule: {
    name: { de: 'Regel', en: 'Rule', fr: 'Règle' },
    row: {
      by: 'scope',
      rows: { vehicle: 'maintenance-rules.vehicles', component: 'maintenance-rules.components' },
    },
    fields: {
      scope: { de: 'Gilt für', en: 'Applies to', fr: 'S’applique à' },
      instructions: { de: 'Anleitung', en: 'Instructions', fr: 'Instructions' },
      everyKm: { de: 'Alle (km)', en: 'Every (km)', fr: 'Tous les (km)' },
      everyHours: { de: 'Alle (h)', en: 'Every (h)', fr: 'Toutes les (h)' },
      fixed: { de: 'Fester Takt', en: 'Fixed rhythm', fr: 'Rythme fixe' },
      leadDays: { de: 'Vorlauf (Tage)', en: 'Notice (days)', fr: 'Préavis (jours)' },
      leadKm: { de: 'Vorlauf (km)', en: 'Notice (km)', fr: 'Préavis (km)' },
      leadHours: { de: 'Vorlauf (h)', en: 'Notice (h)', fr: 'Préavis (h)' },
      toleranceDays: { de: 'Toleranz (Tage)', en: 'Tolerance (days)', fr: 'Tolérance (jours)' },
      toleranceKm: { de: 'Toleranz (km)', en: 'Tolerance (km)', fr: 'Tolérance (km)' },
      toleranceHours: { de: 'Toleranz (h)', en: 'Tolerance (h)', fr: 'Tolérance (h)' },
      blocksWhenOverdue: {
        de: 'Sperrt bei Verzug',
        en: 'Blocks if overdue',
        fr: 'Bloque si en retard',
      },
      coveredRuleIds: { de: 'Schliesst ein', en: 'Covers', fr: 'Comprend' },
    },
    choices: { unit: TIME_UNIT_NAMES },
  },
});
