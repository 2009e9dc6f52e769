import { LABELS } from '@remise/contracts/core/labels';
import { texts } from '../../../../kit';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    add: { de: 'Neue Komponente', en: 'New component', fr: 'Nouveau composant' },
    empty: {
      de: 'Keine Komponenten. Wenden Sie eine Konfiguration auf ein Fahrzeug an, oder erfassen Sie einzelne.',
      en: 'No components. Apply a configuration to a vehicle, or add single ones.',
      fr: 'Aucun composant. Appliquez une configuration à un véhicule ou saisissez-en un à un.',
    },
    nothingFitted: {
      de: 'Hier ist nichts eingebaut.',
      en: 'Nothing is fitted here.',
      fr: 'Rien n’est monté ici.',
    },
    tree: { de: 'Eingebaut', en: 'Fitted', fr: 'Éléments montés' },
    asOf: { de: 'Stand am', en: 'As of', fr: 'État au' },
    flat: { de: 'Als Liste', en: 'As a list', fr: 'En liste' },
    asTree: { de: 'Als Baum', en: 'As a tree', fr: 'En arborescence' },
    apply: {
      de: 'Konfiguration anwenden',
      en: 'Apply a configuration',
      fr: 'Appliquer une configuration',
    },
    fold: { de: 'Auf- oder zuklappen', en: 'Fold or unfold', fr: 'Plier ou déplier' },
    since: { de: 'seit', en: 'since', fr: 'depuis le' },
    serialNumber: { de: 'Seriennummer', en: 'Serial number', fr: 'Numéro de série' },
    place: { de: 'Ort', en: 'Place', fr: 'Lieu' },
    stored: { de: 'An Lager', en: 'In store', fr: 'En stock' },
    run: { de: 'Laufleistung', en: 'Distance run', fr: 'Parcours' },
    initialKm: {
      de: 'Kilometer vor der Erfassung',
      en: 'Kilometres before this record',
      fr: 'Kilomètres avant la saisie',
    },
    initialHours: {
      de: 'Stunden vor der Erfassung',
      en: 'Hours before this record',
      fr: 'Heures avant la saisie',
    },
    fittedOn: { de: 'Eingebaut am', en: 'Fitted on', fr: 'Monté le' },
    parent: {
      de: 'Oder in diese Komponente',
      en: 'Or within this component',
      fr: 'Ou dans ce composant',
    },
    other: { de: 'Tauschen gegen', en: 'Swap for', fr: 'Échanger contre' },
    otherHint: {
      de: 'Aus dem Lager, oder aus einem anderen Fahrzeug: Dann wechseln beide den Platz.',
      en: 'From store, or from another vehicle: then the two change places.',
      fr: 'Du stock, ou d’un autre véhicule : les deux changent alors de place.',
    },
    time: LABELS.time,
    timeHint: {
      de: 'Nur nötig, wenn das Fahrzeug am selben Tag fuhr',
      en: 'Needed only if the vehicle ran that day',
      fr: 'Utile seulement si le véhicule a circulé ce jour-là',
    },
    moves: {
      fit: { de: 'Einbauen', en: 'Fit', fr: 'Monter' },
      remove: { de: 'Ausbauen', en: 'Remove', fr: 'Démonter' },
      swap: { de: 'Tauschen', en: 'Swap', fr: 'Échanger' },
      store: { de: 'Umlagern', en: 'Move in store', fr: 'Déplacer en stock' },
    },
  }),
};
