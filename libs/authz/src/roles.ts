import type { Name } from './page-names';

/** A column of the matrix. 1 to 18 are the association's; a club's own roles come above. */
export type Role = number;

export const SUPERADMIN: Role = 1;
export const CLUB_ADMIN: Role = 2;
export const MEMBER: Role = 13;

/** The roles that have a column in the association's sheet. */
export const SHEET_ROLES: readonly Role[] = Array.from({ length: 17 }, (_, index) => index + 2);

export const ROLE_NAMES: Readonly<Record<Role, Name>> = {
  1: { de: 'SuperAdmin', en: 'SuperAdmin', fr: 'SuperAdmin' },
  2: { de: 'Admin Applikation', en: 'Application admin', fr: 'Admin de l’application' },
  3: {
    de: 'Chef KB Technik & Betrieb',
    en: 'Head of workshop and operations',
    fr: 'Chef technique et exploitation',
  },
  4: { de: 'Technik gross', en: 'Workshop, full', fr: 'Technique, étendu' },
  5: { de: 'Betrieb gross', en: 'Operations, full', fr: 'Exploitation, étendu' },
  6: { de: 'Technik klein', en: 'Workshop, limited', fr: 'Technique, restreint' },
  7: {
    de: 'Chef / TL Nebenaktivitäten',
    en: 'Head of side activities',
    fr: 'Chef des activités annexes',
  },
  8: {
    de: 'TL klein Kerne Technik und Betrieb',
    en: 'Team lead, core teams',
    fr: 'Chef d’équipe, équipes de base',
  },
  9: {
    de: 'TL Technik (Visiteur)',
    en: 'Team lead, workshop (inspector)',
    fr: 'Chef d’équipe technique (visiteur)',
  },
  10: { de: 'TL klein Betrieb', en: 'Team lead, operations', fr: 'Chef d’équipe exploitation' },
  11: {
    de: 'TL Nebenbetriebe',
    en: 'Team lead, side businesses',
    fr: 'Chef d’équipe services annexes',
  },
  12: {
    de: 'MA mit Erfassung von Arbeitsleistungen',
    en: 'Volunteer who books hours',
    fr: 'Bénévole qui saisit ses heures',
  },
  13: { de: 'Alle eröffneten Benutzer', en: 'Every user', fr: 'Tous les utilisateurs' },
  14: {
    de: 'EVU mit Berechtigung zur Fzg-Mutation',
    en: 'Operator, may change vehicles',
    fr: 'ETF, peut modifier les véhicules',
  },
  15: {
    de: 'EVU ohne Berechtigung zur Fzg-Mutation',
    en: 'Operator, reads only',
    fr: 'ETF, lecture seule',
  },
  16: { de: 'VerwBauRail', en: 'VerwBauRail', fr: 'VerwBauRail' },
  17: { de: 'HECH Webseite Benutzer', en: 'HECH website user', fr: 'Utilisateur du site HECH' },
  18: { de: 'View All', en: 'View all', fr: 'Tout consulter' },
};
