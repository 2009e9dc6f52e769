import { VEHICLE_LABELS } from '@remise/contracts/maintenance/vehicle-labels';
import { WORDS, texts } from '../../../../kit';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts(VEHICLE_LABELS),
  name: WORDS.name,
  ...texts({
    add: { de: 'Neues Fahrzeug', en: 'New vehicle', fr: 'Nouveau véhicule' },
    empty: {
      de: 'Noch keine Fahrzeuge. Erfassen Sie Ihre Lokomotiven und Wagen.',
      en: 'No vehicles yet. Add your engines and coaches.',
      fr: 'Aucun véhicule. Saisissez vos locomotives et vos voitures.',
    },
    details: { de: 'Stammdaten', en: 'Master data', fr: 'Données de base' },
    technical: {
      de: 'Masse, Gewichte und Bremsen',
      en: 'Dimensions, weights and brakes',
      fr: 'Dimensions, poids et freins',
    },
    seats: { de: 'Sitzplätze', en: 'Seats', fr: 'Places assises' },
    picture: { de: 'Bild', en: 'Picture', fr: 'Image' },
    choosePicture: { de: 'Bild wählen', en: 'Choose a picture', fr: 'Choisir une image' },
    print: { de: 'Drucken', en: 'Print', fr: 'Imprimer' },
    dataSheet: { de: 'Datenblatt', en: 'Data sheet', fr: 'Fiche technique' },
    label: { de: 'QR-Etikett', en: 'QR label', fr: 'Étiquette QR' },
    fleet: { de: 'Flottenübersicht', en: 'Fleet overview', fr: 'État de la flotte' },
    ready: { de: 'Einsatzbereit', en: 'Can run', fr: 'Disponible' },
    limited: { de: 'Mit Vorbehalt', en: 'Can run, with limits', fr: 'Avec réserve' },
    blocked: { de: 'Nicht einsetzbar', en: 'Cannot run', fr: 'Indisponible' },
    summary: {
      de: '{ready} von {total} Fahrzeugen können fahren',
      en: '{ready} of {total} vehicles can run',
      fr: '{ready} véhicules sur {total} peuvent circuler',
    },
  }),
};
