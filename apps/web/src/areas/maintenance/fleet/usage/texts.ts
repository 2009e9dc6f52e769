import { texts } from '../../../../kit';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    usage: { de: 'Leistungsdaten', en: 'Usage', fr: 'Prestations' },
    days: { de: 'Einsatztage', en: 'Days in use', fr: 'Jours de service' },
    byQuarter: { de: '{meter} je Quartal', en: '{meter} by quarter', fr: '{meter} par trimestre' },
    noUsage: {
      de: 'Nichts in den letzten drei Jahren. Es zählen Zählerstände und abgeschlossene Anlässe.',
      en: 'Nothing in the last three years. Meter readings and closed runs count.',
      fr: 'Rien ces trois dernières années. Les relevés et les courses clôturées comptent.',
    },
    stints: { de: 'Gelaufen in', en: 'Has run in', fr: 'A circulé dans' },
    noStints: {
      de: 'Diese Komponente war noch in keinem Fahrzeug.',
      en: 'This component has not been in a vehicle yet.',
      fr: 'Ce composant n’a encore été dans aucun véhicule.',
    },
    readings: { de: 'Zählerstände', en: 'Meter readings', fr: 'Relevés de compteur' },
    add: { de: 'Zählerstand erfassen', en: 'Record a reading', fr: 'Saisir un relevé' },
    correct: {
      de: 'Zählerstand berichtigen',
      en: 'Correct the reading',
      fr: 'Rectifier le relevé',
    },
    empty: {
      de: 'Noch keine Zählerstände. Abgeschlossene Anlässe zählen auch ohne.',
      en: 'No readings yet. Closed runs count even without them.',
      fr: 'Aucun relevé. Les courses clôturées comptent même sans relevé.',
    },
    meter: { de: 'Zähler', en: 'Meter', fr: 'Compteur' },
    value: { de: 'Stand', en: 'Reading', fr: 'Relevé' },
    otherVehicle: {
      de: 'Gehört zu anderem Fahrzeug',
      en: 'Belongs to another vehicle',
      fr: 'Concerne un autre véhicule',
    },
    leap: {
      de: 'Stimmt das? Am {day} stand der Zähler erst bei {value}.',
      en: 'Is that right? On {day} the meter showed only {value}.',
      fr: 'Est-ce exact ? Le {day}, le compteur n’indiquait que {value}.',
    },
    newMeter: { de: 'Neuer Zähler', en: 'New meter', fr: 'Nouveau compteur' },
    newMeterHint: {
      de: 'Der Zähler wurde ersetzt und beginnt bei diesem Stand. Erfassen Sie zuerst den letzten Stand des alten.',
      en: 'The meter was replaced, and starts at this value. Record the old one’s last reading first.',
      fr: 'Le compteur a été remplacé et part de cette valeur. Saisissez d’abord le dernier relevé de l’ancien.',
    },
  }),
};
