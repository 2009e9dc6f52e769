import { defineTables } from '..';
import { OUTCOME_NAMES, REPEAT_UNIT_NAMES } from './appointments';

export const APPOINTMENT_TABLES = defineTables('maintenance', {
  appointment: {
    name: { de: 'Termin', en: 'Appointment', fr: 'Échéance' },
    row: { by: 'actionId', rows: { unset: 'appointments', set: 'appointments.automated' } },
    export: { as: 'appointments', by: ['createdBy'], fields: ['title', 'day'] },
    fields: {
      until: { de: 'Längstens bis', en: 'Until', fr: 'Jusqu’au' },
      nextOn: { de: 'Nächstes Mal', en: 'Next time', fr: 'Prochaine fois' },
      lastOn: { de: 'Letztes Mal', en: 'Last time', fr: 'Dernière fois' },
    },
    choices: { unit: REPEAT_UNIT_NAMES },
    unshown: ['authorId'],
  },
  appointment_execution: {
    name: { de: 'Ausgeführter Termin', en: 'Executed appointment', fr: 'Échéance exécutée' },
    row: 'appointments.done',
    composed: ['result', 'corrections'],
    fields: {
      appointmentId: { de: 'Termin', en: 'Appointment', fr: 'Échéance' },
      actionName: { de: 'Aktion', en: 'Action', fr: 'Action' },
      missed: { de: 'Verpasste Tage', en: 'Missed days', fr: 'Jours manqués' },
      outcome: { de: 'Ergebnis', en: 'Outcome', fr: 'Résultat' },
      executedAt: { de: 'Ausgeführt am', en: 'Executed on', fr: 'Exécutée le' },
    },
    choices: { outcome: OUTCOME_NAMES },
    unshown: ['actorId'],
  },
  appointment_template: {
    name: { de: 'Terminvorlage', en: 'Appointment template', fr: 'Modèle d’échéance' },
    row: 'appointments.templates',
    choices: { unit: REPEAT_UNIT_NAMES },
  },
});
