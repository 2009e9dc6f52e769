import { texts } from '../../../../kit';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    add: { de: 'Neue Vorlage', en: 'New template', fr: 'Nouveau modèle' },
    empty: {
      de: 'Noch keine Vorlagen. Der Verband pflegt sie für alle Vereine.',
      en: 'No templates yet. The association keeps them for all clubs.',
      fr: 'Aucun modèle. La fédération les tient pour toutes les associations.',
    },
    keptByAssociation: {
      de: 'Der Verband pflegt die Vorlagen.',
      en: 'The association keeps the templates.',
      fr: 'La fédération tient les modèles.',
    },
    shared: {
      de: 'Vorlagen gelten für alle Vereine.',
      en: 'Templates apply to all clubs.',
      fr: 'Les modèles valent pour toutes les associations.',
    },
  }),
};
