import { LABELS } from '@remise/contracts/core/labels';
import { BRAKE_LABELS } from '@remise/contracts/operations/brakes';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { TRAIN_LABELS } from '@remise/contracts/operations/trains';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    ...BRAKE_LABELS,
    trains: TRAIN_LABELS.trains,
    forAllTrains: {
      de: 'Für alle Züge übernehmen',
      en: 'Use for all trains',
      fr: 'Reprendre pour tous les trains',
    },
    forAllTrainsHint: {
      de: 'Bei jeder Wende umfährt die Lok den Zug.',
      en: 'At each turn, the engine runs round the train.',
      fr: 'À chaque rebroussement, la locomotive contourne la rame.',
    },
    replace: { de: 'Ersetzen', en: 'Replace', fr: 'Remplacer' },
    leaving: { de: 'Ab {name}', en: 'From {name}', fr: 'Dès {name}' },
    addVehicle: { de: 'Fahrzeug anhängen', en: 'Attach a vehicle', fr: 'Atteler un véhicule' },
    addChange: { de: 'Wechsel unterwegs', en: 'Change on the way', fr: 'Changement en route' },
    dropChange: { de: 'Wechsel aufheben', en: 'Undo the change', fr: 'Supprimer le changement' },
    reverse: { de: 'Reihenfolge umkehren', en: 'Reverse the order', fr: 'Inverser l’ordre' },
    forwards: { de: 'Nach vorne', en: 'Move forwards', fr: 'Vers l’avant' },
    backwards: { de: 'Nach hinten', en: 'Move backwards', fr: 'Vers l’arrière' },
    moved: {
      de: '{name} steht an Stelle {position}.',
      en: '{name} is in position {position}.',
      fr: '{name} est en position {position}.',
    },
    howTo: {
      de: 'Die Spitze ist links. Ziehen Sie ein Fahrzeug, oder verschieben Sie es mit den Pfeiltasten. Jede Änderung wird sofort gespeichert.',
      en: 'The front is on the left. Drag a vehicle, or move it with the arrow keys. Each change is saved at once.',
      fr: 'La tête est à gauche. Glissez un véhicule, ou déplacez-le avec les flèches. Chaque modification est enregistrée aussitôt.',
    },
    noVehicles: {
      de: 'Der Zug hat noch keine Fahrzeuge.',
      en: 'The train has no vehicles yet.',
      fr: 'Le train n’a pas encore de véhicules.',
    },
    noTrain: {
      de: 'Dieser Anlass hat keinen Zug.',
      en: 'This event has no train.',
      fr: 'Cette manifestation n’a pas de train.',
    },
    guest: { de: 'Gast', en: 'Guest', fr: 'Invité' },
    newGuest: { de: 'Neues Gastfahrzeug', en: 'New guest vehicle', fr: 'Nouveau véhicule invité' },
    noGuests: {
      de: 'Keine Gastfahrzeuge. Ein hier erfasstes fremdes Fahrzeug lässt sich wie ein eigenes in die Komposition einreihen.',
      en: 'No guest vehicles. Another owner’s vehicle that is entered here can join the consist like one of the club’s.',
      fr: 'Aucun véhicule invité. Un véhicule tiers saisi ici s’intègre à la composition comme ceux de l’association.',
    },
    owner: LABELS.owner,
    evn: { de: 'Fahrzeugnummer (EVN)', en: 'Vehicle number (EVN)', fr: 'Numéro du véhicule (NEV)' },
    approved: {
      de: 'Zugelassene Zugreihen',
      en: 'Approved train categories',
      fr: 'Catégories de train admises',
    },
    seats: { de: 'Sitzplätze', en: 'Seats', fr: 'Places assises' },
    confirmFigures: {
      de: 'Remise rechnet und warnt, bescheinigt aber nichts. Die Bremstabellen muss Ihr EVU bestätigen.',
      en: 'Remise calculates and warns, but certifies nothing. Your operator must confirm the brake tables.',
      fr: 'Remise calcule et avertit, mais ne certifie rien. Votre ETF doit confirmer les tables de freinage.',
    },
  }),
};
