import { PRINT_TEMPLATE_TABLES } from '@remise/contracts/archive/print-templates.tables';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(PRINT_TEMPLATE_TABLES.letterhead),
  ...WORDS,
  ...texts({
    letterhead: { de: 'Briefkopf', en: 'Letterhead', fr: 'En-tête' },
    letterheadHelp: {
      de: 'Steht auf jedem PDF, das Remise für Ihren Verein erstellt.',
      en: 'Appears on every PDF that Remise makes for your club.',
      fr: 'Figure sur chaque PDF que Remise crée pour votre association.',
    },
    senderHint: {
      de: 'Zeilen unter dem Namen des Vereins; ab der sechsten stehen sie auf einer Zeile',
      en: 'Lines under the club’s name; from the sixth on they share one line',
      fr: 'Lignes sous le nom de l’association ; dès la sixième, elles partagent une ligne',
    },
    showLogo: {
      de: 'Logo des Vereins zeigen',
      en: 'Show the club’s logo',
      fr: 'Afficher le logo de l’association',
    },
    sample: { de: 'Muster', en: 'Sample', fr: 'Exemple' },
    forms: { de: 'Eigene Formulare', en: 'Your own forms', fr: 'Vos formulaires' },
    add: { de: 'Neues Formular', en: 'New form', fr: 'Nouveau formulaire' },
    empty: {
      de: 'Noch keine Formulare. Laden Sie ein ausfüllbares PDF hoch, und Remise füllt es mit den Daten eines Anlasses, Fahrzeugs, einer Arbeit oder Person.',
      en: 'No forms yet. Upload a fillable PDF, and Remise fills it in from a run, vehicle, work or person.',
      fr: 'Aucun formulaire. Téléversez un PDF à remplir, et Remise le complète pour une course, un véhicule, un travail ou une personne.',
    },
    subject: { de: 'Gilt für', en: 'Is for', fr: 'Concerne' },
    mapped: { de: 'Zugeordnete Felder', en: 'Mapped fields', fr: 'Champs attribués' },
    mappingHelp: {
      de: 'Wählen Sie zu jedem Feld des Formulars, was darin stehen soll. Das Muster zeigt, wo welches Feld liegt.',
      en: 'Choose what each of the form’s fields shall hold. The sample shows where each field is.',
      fr: 'Choisissez le contenu de chaque champ du formulaire. L’exemple montre où se trouve chaque champ.',
    },
    byHand: { de: 'Von Hand ausfüllen', en: 'Fill in by hand', fr: 'À remplir à la main' },
    print: { de: 'Drucken', en: 'Print', fr: 'Imprimer' },
  }),
};
