import { defineProblems } from '..';

export const ruleProblems = defineProblems('rule', {
  coversItself: {
    status: 422,
    de: 'Eine Regel kann sich nicht selbst einschliessen, auch nicht über andere.',
    en: 'A rule cannot cover itself, not even through others.',
    fr: 'Une règle ne peut pas s’inclure elle-même, même à travers d’autres.',
  },
  coversVehicle: {
    status: 422,
    de: 'Eine Regel für Komponenten kann keine Regel für Fahrzeuge einschliessen.',
    en: 'A rule for components cannot cover a rule for vehicles.',
    fr: 'Une règle de composant ne peut pas inclure une règle de véhicule.',
  },
  tooLong: {
    status: 422,
    de: 'Eine Frist dauert höchstens 100 Jahre.',
    en: 'An interval is at most 100 years.',
    fr: 'Un intervalle dure au plus 100 ans.',
  },
});
