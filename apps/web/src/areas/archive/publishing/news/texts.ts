import { WORDS, texts } from '../../../../kit/display';

export const t = {
  ...WORDS,
  ...texts({
    news: { de: 'News', en: 'News', fr: 'Actualités' },
    allNews: { de: 'Alle News', en: 'All news', fr: 'Toutes les actualités' },
    add: { de: 'Neuer Beitrag', en: 'New post', fr: 'Nouvel article' },
    empty: {
      de: 'Zurzeit gibt es hier keine Beiträge.',
      en: 'There are no posts here at present.',
      fr: 'Il n’y a pas d’articles pour l’instant.',
    },
    body: { de: 'Text', en: 'Text', fr: 'Texte' },
    bold: { de: 'Fett', en: 'Bold', fr: 'Gras' },
    italic: { de: 'Kursiv', en: 'Italic', fr: 'Italique' },
    heading: { de: 'Zwischentitel', en: 'Heading', fr: 'Intertitre' },
    bullets: { de: 'Aufzählung', en: 'List', fr: 'Liste' },
    link: { de: 'Link', en: 'Link', fr: 'Lien' },
    preview: { de: 'Vorschau', en: 'Preview', fr: 'Aperçu' },
    showFrom: { de: 'Anzeigen ab', en: 'Show from', fr: 'Afficher dès le' },
    showUntil: { de: 'Anzeigen bis', en: 'Show until', fr: 'Afficher jusqu’au' },
    pin: { de: 'Oben anheften', en: 'Pin to the top', fr: 'Épingler en haut' },
    pinned: { de: 'Angeheftet', en: 'Pinned', fr: 'Épinglé' },
    publish: { de: 'Öffentlich zeigen', en: 'Show in public', fr: 'Afficher publiquement' },
    publishHint: {
      de: 'Sofern der Verein News öffentlich macht.',
      en: 'If the club makes news public.',
      fr: 'Si l’association publie ses actualités.',
    },
    forAllClubs: { de: 'An alle Vereine', en: 'To all clubs', fr: 'À toutes les associations' },
    association: { de: 'Verband', en: 'Association', fr: 'Fédération' },
    addPictures: { de: 'Bilder hinzufügen', en: 'Add pictures', fr: 'Ajouter des images' },
    pictures: { de: 'Bilder', en: 'Pictures', fr: 'Images' },
    current: { de: 'Aktuell', en: 'Current', fr: 'Actuels' },
    future: { de: 'Geplant', en: 'Scheduled', fr: 'Planifiés' },
    past: { de: 'Frühere', en: 'Earlier', fr: 'Anciens' },
  }),
};
