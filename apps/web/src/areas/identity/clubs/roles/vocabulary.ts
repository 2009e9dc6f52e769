import { CREATE, DELETE_ANY, DELETE_OWN, EDIT, VIEW, maskOf } from '@remise/authz';
import type { DEPARTURES, Mark, Scope, Source } from '@remise/authz';
import type { Text } from '@remise/contracts';
import { texts } from '../../../../kit';

export const RIGHTS = texts({
  V: { de: 'ansehen', en: 'view', fr: 'consulter' },
  E: { de: 'bearbeiten', en: 'edit', fr: 'modifier' },
  C: { de: 'erstellen', en: 'create', fr: 'créer' },
  Do: { de: 'Eigenes deaktivieren', en: 'deactivate own', fr: 'désactiver le sien' },
  Da: { de: 'alles deaktivieren', en: 'deactivate any', fr: 'tout désactiver' },
  none: { de: 'nichts', en: 'nothing', fr: 'rien' },
});

const BITS = [
  [VIEW, RIGHTS.V],
  [EDIT, RIGHTS.E],
  [CREATE, RIGHTS.C],
  [DELETE_OWN, RIGHTS.Do],
  [DELETE_ANY, RIGHTS.Da],
] as const;

/** What `mark` grants and `other` does not, in words. */
export function rightsBeyond(mark: Mark, other: Mark = ''): string {
  const mask = maskOf(mark) & ~maskOf(other);
  return BITS.flatMap(([bit, name]) => (mask & bit ? name : [])).join(', ');
}

export const SOURCES: Record<Source, Text> = {
  printed: { de: 'Gedruckt', en: 'Printed', fr: 'Imprimé' },
  aligned: { de: 'Zugeordnet', en: 'Aligned', fr: 'Apparié' },
  derived: { de: 'Abgeleitet', en: 'Derived', fr: 'Déduit' },
};

export const SOURCE_HELP: Record<Source, string> = texts({
  printed: {
    de: 'So steht es im Rollenblatt.',
    en: 'So it stands in the role sheet.',
    fr: 'Tel quel dans la feuille des rôles.',
  },
  aligned: {
    de: 'Im Rollenblatt standen Seite und Zellen getrennt; sie sind der Reihe nach gepaart.',
    en: 'In the role sheet, page and cells stood apart; they are paired in order.',
    fr: 'Dans la feuille, page et cellules étaient séparées ; elles sont appariées dans l’ordre.',
  },
  derived: {
    de: 'Das Rollenblatt hat hier keine Zellen; sie folgen seinen Notizen.',
    en: 'The role sheet has no cells here; they follow its notes.',
    fr: 'La feuille n’a pas de cellules ici ; elles suivent ses notes.',
  },
});

export const SCOPE_HELP: Partial<Record<Scope, string>> = texts({
  admin: {
    de: 'Diese Seite ist der Administration vorbehalten.',
    en: 'This page is reserved for admins.',
    fr: 'Cette page est réservée à l’administration.',
  },
  association: {
    de: 'Diese Seite ändert nur der Verband.',
    en: 'Only the association changes this page.',
    fr: 'Seule la fédération modifie cette page.',
  },
  shared: {
    de: 'Diese Liste teilen alle Vereine.',
    en: 'All clubs share this list.',
    fr: 'Toutes les associations partagent cette liste.',
  },
  own: {
    de: 'Gilt nur für die eigenen Einträge der Person.',
    en: 'Holds only for the person’s own records.',
    fr: 'Ne vaut que pour les entrées de la personne.',
  },
});

/** The reasons in role-matrix-departures.csv, in German and French. A new one does not compile without. */
export const DEPARTURE_REASONS: Record<(typeof DEPARTURES)[number]['reason'], Omit<Text, 'en'>> = {
  'As printed, no workshop or admin role could add one.': {
    de: 'Wie gedruckt, könnten weder Technik noch Administration etwas erfassen.',
    fr: 'Tel qu’imprimé, ni la technique ni l’administration ne pourraient en ajouter.',
  },
  'Club data, some of it personal, is not shown without sign-in.': {
    de: 'Vereinsdaten, teils persönliche, gibt es nicht ohne Anmeldung.',
    fr: 'Les données de l’association, parfois personnelles, exigent une connexion.',
  },
  'The cell shows delete alone; read so, the role could not see components that every lower role sees.':
    {
      de: 'Die Zelle nennt nur das Löschen; so sähe die Rolle Komponenten nicht, die jede tiefere Rolle sieht.',
      fr: 'La cellule n’indique que la suppression ; le rôle ne verrait pas les composants que voit tout rôle inférieur.',
    },
  "The role's name grants changes to vehicles; as printed it equals role 15.": {
    de: 'Der Name der Rolle erlaubt Fahrzeugmutationen; wie gedruckt, gleicht sie der Rolle 15.',
    fr: 'Le nom du rôle autorise à modifier les véhicules ; tel qu’imprimé, il équivaut au rôle 15.',
  },
  "The sheet's closing note lets role 17 create and edit users of role 17.": {
    de: 'Laut Schlussnotiz erstellt und bearbeitet Rolle 17 Benutzer der Rolle 17.',
    fr: 'Selon la note finale, le rôle 17 crée et modifie les utilisateurs du rôle 17.',
  },
  'Outside bodies reach the ID documents and certificates only of the people whom they may manage.':
    {
      de: 'Aussenstehende erreichen Ausweise und Nachweise nur von Personen, die sie verwalten dürfen.',
      fr: 'Les organismes externes n’accèdent qu’aux pièces d’identité et attestations des personnes qu’ils peuvent gérer.',
    },
  'View All is a reading role.': {
    de: 'View All ist eine Leserolle.',
    fr: 'View All est un rôle de lecture.',
  },
};
