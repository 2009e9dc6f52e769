import { texts } from '../../../../kit';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    add: { de: 'Neue Konfiguration', en: 'New configuration', fr: 'Nouvelle configuration' },
    configuration: { de: 'Konfiguration', en: 'Configuration', fr: 'Configuration' },
    empty: {
      de: 'Noch keine Konfigurationen. Eine Konfiguration beschreibt, woraus ein Fahrzeugtyp besteht.',
      en: 'No configurations yet. A configuration describes what a type of vehicle consists of.',
      fr: 'Aucune configuration. Une configuration décrit de quoi se compose un type de véhicule.',
    },
    size: { de: 'Komponenten', en: 'Components', fr: 'Composants' },
    outline: { de: 'Aufbau', en: 'Structure', fr: 'Structure' },
    noLines: {
      de: 'Noch leer. Fügen Sie unter «Bearbeiten» Vorlagen hinzu.',
      en: 'Still empty. Add templates under “Edit”.',
      fr: 'Encore vide. Ajoutez des modèles sous « Modifier ».',
    },
    addLine: { de: 'Vorlage hinzufügen', en: 'Add a template', fr: 'Ajouter un modèle' },
    count: { de: 'Anzahl', en: 'Count', fr: 'Nombre' },
    indent: { de: 'Einrücken', en: 'Indent', fr: 'Augmenter le retrait' },
    outdent: { de: 'Ausrücken', en: 'Outdent', fr: 'Diminuer le retrait' },
    up: { de: 'Nach oben', en: 'Move up', fr: 'Monter' },
    indentHint: {
      de: 'Was eingerückt ist, steckt in der Zeile darüber.',
      en: 'What is indented sits within the line above.',
      fr: 'Ce qui est en retrait se trouve dans la ligne au-dessus.',
    },
    copy: { de: 'Kopieren', en: 'Copy', fr: 'Copier' },
    apply: {
      de: 'Konfiguration anwenden',
      en: 'Apply a configuration',
      fr: 'Appliquer une configuration',
    },
    fittedOn: { de: 'Eingebaut seit', en: 'Fitted since', fr: 'Monté depuis' },
  }),
};
