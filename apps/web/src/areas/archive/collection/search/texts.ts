import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(),
  ...WORDS,
  ...texts({
    words: {
      de: 'Titel, Beschreibung oder Text',
      en: 'Title, description or text',
      fr: 'Titre, description ou texte',
    },
    within: {
      de: 'Suche auf allen Stufen in',
      en: 'Searching all levels of',
      fr: 'Recherche à tous les niveaux de',
    },
    wholeArchive: {
      de: 'Im ganzen Archiv suchen',
      en: 'Search the whole archive',
      fr: 'Chercher dans toutes les archives',
    },
    showAll: { de: 'Alle {count} zeigen', en: 'Show all {count}', fr: 'Tout afficher ({count})' },
    filters: { de: 'Filter', en: 'Filters', fr: 'Filtres' },
    clear: { de: 'Filter aufheben', en: 'Clear filters', fr: 'Effacer les filtres' },
    decade: { de: 'Zeitraum', en: 'Period', fr: 'Période' },
    tag: { de: 'Schlagwort', en: 'Tag', fr: 'Mot-clé' },
    order: { de: 'Reihenfolge', en: 'Order', fr: 'Ordre' },
    oldest: { de: 'Älteste zuerst', en: 'Oldest first', fr: 'Les plus anciens' },
    newest: { de: 'Jüngste zuerst', en: 'Latest first', fr: 'Les plus récents' },
    count: { de: 'Treffer: {total}', en: 'Found: {total}', fr: 'Résultats : {total}' },
    nothing: {
      de: 'Nichts gefunden. Versuchen Sie weniger Wörter oder nur einen Wortteil.',
      en: 'Nothing found. Try fewer words, or only part of a word.',
      fr: 'Aucun résultat. Essayez moins de mots, ou une partie d’un mot.',
    },
    noneOfVehicle: {
      de: 'Im Archiv ist noch nichts mit diesem Fahrzeug verknüpft. Das geschieht beim Bearbeiten eines Archiveintrags.',
      en: 'Nothing in the archive is linked to this vehicle yet. That is done when editing an archive item.',
      fr: 'Rien dans les archives n’est encore lié à ce véhicule. Cela se fait en modifiant une entrée.',
    },
  }),
};
