import { defineTables } from '..';
import { ListedUser } from './users';

export const USER_TABLES = defineTables('identity', {
  club_user: {
    name: { de: 'Benutzer', en: 'User', fr: 'Utilisateur' },
    row: 'users',
    contract: ListedUser,
    tabs: { namedInPublic: 'users.details' },
    fields: {
      firstName: { de: 'Vorname', en: 'First name', fr: 'Prénom' },
      lastName: { de: 'Nachname', en: 'Last name', fr: 'Nom de famille' },
      mobile: { de: 'Mobil', en: 'Mobile', fr: 'Mobile' },
      emergencyContact: { de: 'Notfallkontakt', en: 'Emergency contact', fr: 'Contact d’urgence' },
      bornOn: { de: 'Geburtsdatum', en: 'Date of birth', fr: 'Date de naissance' },
      memberNumber: { de: 'Mitgliednummer', en: 'Member number', fr: 'Numéro de membre' },
      joinedOn: { de: 'Eintritt', en: 'Joined', fr: 'Entrée' },
      namedInPublic: { de: 'Öffentlich genannt', en: 'Named in public', fr: 'Nommé publiquement' },
      anonymised: { de: 'Anonymisiert', en: 'Anonymised', fr: 'Anonymisé' },
      functionIds: { de: 'Funktionen', en: 'Functions', fr: 'Fonctions' },
    },
  },
});
