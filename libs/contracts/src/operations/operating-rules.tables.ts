import { defineTables } from '..';
import { ROUNDING_NAMES } from './operating-rules';

export const OPERATING_RULE_TABLES = defineTables('operations', {
  operating_rules: {
    name: { de: 'Betriebsregeln', en: 'Operating rules', fr: 'Règles d’exploitation' },
    row: 'club',
    partOf: { club: null },
    fields: {
      rounding: { de: 'Rundung', en: 'Rounding', fr: 'Arrondi' },
      stepsR: { de: 'Bremsreihen R', en: 'Brake steps R', fr: 'Paliers R' },
      stepsA: { de: 'Bremsreihen A', en: 'Brake steps A', fr: 'Paliers A' },
      stepsD: { de: 'Bremsreihen D', en: 'Brake steps D', fr: 'Paliers D' },
      maxShiftMinutes: { de: 'Längste Schicht', en: 'Longest shift', fr: 'Service maximal' },
      minRestMinutes: { de: 'Kürzeste Ruhezeit', en: 'Shortest rest', fr: 'Repos minimal' },
      selfSignUp: { de: 'Selbst eintragen', en: 'Signing oneself up', fr: 'Inscription directe' },
    },
    choices: { rounding: ROUNDING_NAMES },
  },
});
