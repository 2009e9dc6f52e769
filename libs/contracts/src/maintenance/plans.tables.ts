import { defineTables } from '..';
import { DUE_STATE_NAMES } from './plans';

export const PLAN_TABLES = defineTables('maintenance', {
  plan: {
    name: { de: 'Instandhaltungsplan', en: 'Maintenance plan', fr: 'Plan de maintenance' },
    row: { by: 'componentId', rows: { unset: 'vehicles.maintenance', set: 'components.plans' } },
    fields: {
      startDoneOn: {
        de: 'Zuletzt erledigt (Angabe)',
        en: 'Last done, as stated',
        fr: 'Dernière fois (indiquée)',
      },
      anchorOn: { de: 'Stichtag', en: 'Anchor day', fr: 'Jour de référence' },
      cycle: { de: 'Durchgang', en: 'Cycle', fr: 'Cycle' },
      countedFrom: { de: 'Gezählt ab', en: 'Counted from', fr: 'Compté dès le' },
      baseMetres: { de: 'Ausgangsstand', en: 'Starting distance', fr: 'Kilométrage de départ' },
      baseMinutes: { de: 'Ausgangsstunden', en: 'Starting hours', fr: 'Heures de départ' },
      restatements: {
        de: 'Spätere Angaben',
        en: 'Later statements',
        fr: 'Indications ultérieures',
      },
      lastDoneOn: { de: 'Zuletzt ausgeführt', en: 'Last done', fr: 'Dernière exécution' },
      overdueOn: { de: 'Überfällig ab', en: 'Overdue from', fr: 'En retard dès le' },
      expectedOn: { de: 'Erwartet am', en: 'Expected on', fr: 'Prévu le' },
      remainingMetres: { de: 'Reststrecke', en: 'Distance left', fr: 'Distance restante' },
      remainingMinutes: { de: 'Reststunden', en: 'Hours left', fr: 'Heures restantes' },
      assessedOn: { de: 'Berechnet am', en: 'Assessed on', fr: 'Calculé le' },
    },
    choices: { state: DUE_STATE_NAMES },
    unshown: ['remainingShare'],
  },
});
