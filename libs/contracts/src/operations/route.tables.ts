import { defineTables } from '..';
import { LINE_LABELS } from './lines';

export const ROUTE_TABLES = defineTables('operations', {
  stop: {
    name: { de: 'Halt', en: 'Stop', fr: 'Arrêt' },
    row: 'runs.route',
    partOf: { run: 'runId' },
    unshown: ['trainId'],
    fields: {
      trainNumber: { de: 'Zugnummer', en: 'Train number', fr: 'Numéro de train' },
      trainCancelled: { de: 'Zug fällt aus', en: 'Train cancelled', fr: 'Train supprimé' },
      manager: LINE_LABELS.manager,
      placeId: { de: 'Ort', en: 'Place', fr: 'Lieu' },
      arrival: { de: 'Ankunft', en: 'Arrival', fr: 'Arrivée' },
      departure: { de: 'Abfahrt', en: 'Departure', fr: 'Départ' },
      gradientPermille: { de: 'Gefälle (‰)', en: 'Gradient (‰)', fr: 'Déclivité (‰)' },
      requiredRatio: { de: 'Nötiges Bremsverhältnis', en: 'Ratio needed', fr: 'Rapport requis' },
      requiredHoldingKn: {
        de: 'Nötige Festhaltekraft (kN)',
        en: 'Holding (kN)',
        fr: 'Retenue (kN)',
      },
    },
  },
});
