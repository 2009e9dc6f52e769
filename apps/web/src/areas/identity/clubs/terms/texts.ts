import { LABELS } from '@remise/contracts/core/labels';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    add: { de: 'Neue Fassung', en: 'New version', fr: 'Nouvelle version' },
    empty: {
      de: 'Noch keine Nutzungsbedingungen. Sobald Sie eine Fassung veröffentlichen, müssen alle Benutzer sie akzeptieren.',
      en: 'No terms of use yet. Once you publish a version, every user must accept it.',
      fr: 'Aucune condition d’utilisation. Dès que vous publiez une version, chaque utilisateur doit l’accepter.',
    },
    text: LABELS.body,
    version: { de: 'Fassung', en: 'Version', fr: 'Version' },
    draft: { de: 'Entwurf', en: 'Draft', fr: 'Brouillon' },
    publishedAt: { de: 'Veröffentlicht', en: 'Published', fr: 'Publiée' },
    accepted: { de: 'Akzeptiert', en: 'Accepted', fr: 'Acceptée' },
    nobodyYet: {
      de: 'Noch niemand hat diese Fassung akzeptiert.',
      en: 'Nobody has accepted this version yet.',
      fr: 'Personne n’a encore accepté cette version.',
    },
    publish: { de: 'Veröffentlichen', en: 'Publish', fr: 'Publier' },
    publishHelp: {
      de: 'Alle Benutzer, auch Sie, müssen diese Fassung akzeptieren, bevor sie weiterarbeiten. Sie lässt sich danach nicht mehr ändern.',
      en: 'Every user, you too, must accept this version before going on. It cannot be changed afterwards.',
      fr: 'Chaque utilisateur, vous aussi, devra accepter cette version pour continuer. Elle ne pourra plus être modifiée.',
    },
  }),
};
