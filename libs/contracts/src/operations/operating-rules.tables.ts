import { defineTables } from '..';
import { ROUNDING_NAMES } from './operating-rules';
import { VEHICLE_KIND_NAMES } from '../maintenance/vehicles';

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
      minimumCrews: { de: 'Mindestbesetzung', en: 'Minimum crew', fr: 'Équipage minimal' },
      traction: { de: 'Traktion', en: 'Traction', fr: 'Traction' },
      count: { de: 'Anzahl', en: 'Number', fr: 'Nombre' },
      perEngine: { de: 'Je Triebfahrzeug', en: 'For each engine', fr: 'Par véhicule moteur' },
      partialRatios: {
        de: 'Teilbremsverhältnis',
        en: 'Partial brake ratio',
        fr: 'Rapport de freinage partiel',
      },
      ratio: { de: 'Mindestens', en: 'At least', fr: 'Au moins' },
      selfSignUp: { de: 'Selbst eintragen', en: 'Signing oneself up', fr: 'Inscription directe' },
    },
    choices: { rounding: ROUNDING_NAMES, traction: VEHICLE_KIND_NAMES },
  },
});
