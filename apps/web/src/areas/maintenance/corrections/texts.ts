import { texts } from '../../../kit';
import { SHOP } from '../fleet/workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    void: { de: 'Stornieren', en: 'Void', fr: 'Annuler la saisie' },
    correct: { de: 'Berichtigen', en: 'Correct', fr: 'Rectifier' },
    reason: { de: 'Grund', en: 'Reason', fr: 'Motif' },
    correctionReason: {
      de: 'Grund der Berichtigung',
      en: 'Reason for the correction',
      fr: 'Motif de la rectification',
    },
    amongInactive: {
      de: 'Sie finden ihn bei den inaktiven Einträgen.',
      en: 'You find it among the inactive entries.',
      fr: 'Vous la trouverez parmi les éléments inactifs.',
    },
    staysVisible: {
      de: 'Der Eintrag zählt danach nicht mehr. Er bleibt mit dem Grund und Ihrem Namen sichtbar.',
      en: 'The entry will no longer count. It stays visible, with the reason and your name.',
      fr: 'La saisie ne comptera plus. Elle reste visible, avec le motif et votre nom.',
    },
  }),
};
