import { defineTables } from '..';

export const CLUB_TABLES = defineTables('identity', {
  club: {
    name: { de: 'Verein', en: 'Club', fr: 'Association' },
    row: 'club',
    fields: {
      slug: { de: 'Kürzel', en: 'Short name', fr: 'Nom court' },
      timeZone: { de: 'Zeitzone', en: 'Time zone', fr: 'Fuseau horaire' },
      language: { de: 'Sprache', en: 'Language', fr: 'Langue' },
      publicNews: { de: 'Öffentliche News', en: 'Public news', fr: 'Actualités publiques' },
      publicArchive: { de: 'Öffentliches Archiv', en: 'Public archive', fr: 'Archives publiques' },
      adminsNeedTotp: { de: 'Zweiter Faktor', en: 'Second factor', fr: 'Second facteur' },
      logo: { de: 'Logo', en: 'Logo', fr: 'Logo' },
    },
  },
  visit: {
    name: { de: 'Besuch des Verbands', en: 'SuperAdmin’s visit', fr: 'Visite de la fédération' },
    row: 'club',
    unshown: ['sessionId'],
  },
});
