import { LABELS } from '@remise/contracts/core/labels';
import { CHECKLIST_TABLES } from '@remise/contracts/maintenance/checklists.tables';
import { WORK_TABLES } from '@remise/contracts/maintenance/works.tables';
import { WORDS, fieldLabels, texts } from '../../../kit';

export const t = {
  ...fieldLabels(CHECKLIST_TABLES.checklist, WORK_TABLES.work),
  ...WORDS,
  ...texts({
    checklists: { de: 'Checklisten', en: 'Checklists', fr: 'Check-lists' },
    start: { de: 'Checkliste beginnen', en: 'Start a checklist', fr: 'Commencer une check-list' },
    begin: { de: 'Beginnen', en: 'Start', fr: 'Commencer' },
    template: LABELS.templateId,
    vehicle: LABELS.vehicleId,
    subject: { de: 'Arbeit oder Anlass', en: 'Work or run', fr: 'Travail ou course' },
    work: { de: 'Arbeit Nr. {number}', en: 'Work no. {number}', fr: 'Travail n° {number}' },
    started: { de: 'Begonnen', en: 'Started', fr: 'Commencée' },
    running: { de: 'In Arbeit', en: 'In progress', fr: 'En cours' },
    completed: { de: 'Abgeschlossen', en: 'Completed', fr: 'Terminée' },
    none: {
      de: 'Noch keine Checkliste.',
      en: 'No checklist yet.',
      fr: 'Pas encore de check-list.',
    },
    empty: {
      de: 'Noch keine Checkliste. Beginnen Sie eine aus einer Vorlage des Vereins.',
      en: 'No checklist yet. Start one from one of the club’s templates.',
      fr: 'Pas encore de check-list. Commencez-en une à partir d’un modèle de l’association.',
    },
    needed: {
      de: 'Vor dem Abschluss ist die Checkliste «{name}» nötig.',
      en: 'The checklist “{name}” is needed before closing.',
      fr: 'La check-list « {name} » est requise avant la clôture.',
    },
    version: { de: 'Version {version}', en: 'Version {version}', fr: 'Version {version}' },
    progress: {
      de: '{done} von {all} beantwortet',
      en: '{done} of {all} answered',
      fr: '{done} sur {all} renseignés',
    },
    notOwn: {
      de: '{name} hat diese Checkliste begonnen. Mit Ihrer Rolle füllen Sie nur aus, was Sie selbst beginnen.',
      en: '{name} started this checklist. With your role, you fill in only those that you start yourself.',
      fr: '{name} a commencé cette check-list. Avec votre rôle, vous ne remplissez que celles que vous commencez.',
    },
    saving: { de: 'Wird gespeichert …', en: 'Saving …', fr: 'Enregistrement …' },
    unsaved: {
      de: 'Nicht alles ist gespeichert',
      en: 'Not everything is saved',
      fr: 'Tout n’est pas enregistré',
    },
    optional: { de: 'freiwillig', en: 'optional', fr: 'facultatif' },
    value: LABELS.valueMilli,
    answer: LABELS.choice,
    photo: { de: 'Foto', en: 'Photo', fr: 'Photo' },
    outOfLimits: { de: 'Ausserhalb der Grenzen', en: 'Out of limits', fr: 'Hors limites' },
    finding: { de: 'Beanstandet', en: 'Finding', fr: 'Anomalie' },
    openDefect: { de: 'Mangel eröffnen', en: 'Open a defect', fr: 'Ouvrir un défaut' },
    defect: { de: 'Mangel Nr. {number}', en: 'Defect no. {number}', fr: 'Défaut n° {number}' },
    blocking: {
      de: 'Das Fahrzeug darf nicht fahren',
      en: 'The vehicle must not run',
      fr: 'Le véhicule ne doit pas circuler',
    },
    complete: { de: 'Abschliessen', en: 'Complete', fr: 'Terminer' },
    freezes: {
      de: 'Danach lässt sich nichts mehr ändern, und die Checkliste wird als PDF abgelegt.',
      en: 'After that nothing can be changed, and the checklist is filed as a PDF.',
      fr: 'Ensuite, plus rien ne peut être modifié et la check-list est classée en PDF.',
    },
    clearAnswer: {
      de: 'Antwort zurücknehmen',
      en: 'Take the answer back',
      fr: 'Retirer la réponse',
    },
    stillOpen: {
      de: 'Noch offen: {points}',
      en: 'Still open: {points}',
      fr: 'Encore ouverts : {points}',
    },
    filed: { de: 'Abgelegt', en: 'Filed', fr: 'Classé' },
    upload: {
      de: 'Papier-Checkliste ablegen',
      en: 'File a paper checklist',
      fr: 'Classer une check-list papier',
    },
    noDocuments: {
      de: 'Abgeschlossene Checklisten werden hier als PDF abgelegt.',
      en: 'Completed checklists are filed here as PDFs.',
      fr: 'Les check-lists terminées sont classées ici en PDF.',
    },
    newTemplate: { de: 'Neue Vorlage', en: 'New template', fr: 'Nouveau modèle' },
    noTemplates: {
      de: 'Noch keine Vorlage. Legen Sie eine an, oder kopieren Sie eine des Verbands.',
      en: 'No template yet. Add one, or copy one of the association’s.',
      fr: 'Pas encore de modèle. Créez-en un ou copiez-en un de la fédération.',
    },
    noSystemTemplates: {
      de: 'Der Verband bietet noch keine Vorlage an.',
      en: 'The association offers no template yet.',
      fr: 'La fédération ne propose pas encore de modèle.',
    },
    copy: {
      de: 'Als eigene Vorlage kopieren',
      en: 'Copy as own template',
      fr: 'Copier comme propre modèle',
    },
    printBlank: { de: 'Leer drucken', en: 'Print blank', fr: 'Imprimer vierge' },
    section: { de: 'Abschnitt', en: 'Section', fr: 'Section' },
    addSection: { de: 'Abschnitt hinzufügen', en: 'Add a section', fr: 'Ajouter une section' },
    point: { de: 'Prüfpunkt', en: 'Point to check', fr: 'Point à contrôler' },
    addPoint: { de: 'Punkt hinzufügen', en: 'Add a point', fr: 'Ajouter un point' },
    kind: LABELS.kind,
    min: LABELS.minMilli,
    max: LABELS.maxMilli,
    up: { de: 'Nach oben', en: 'Move up', fr: 'Monter' },
    down: { de: 'Nach unten', en: 'Move down', fr: 'Descendre' },
    editorHint: {
      de: 'Fragen Sie so, dass «Ja» in Ordnung heisst: Ein «Nein» gilt als Beanstandung. Schon begonnene Checklisten behalten ihre Version.',
      en: 'Ask so that “yes” means all is well: a “no” counts as a finding. Checklists that were started keep their version.',
      fr: 'Formulez de sorte que « oui » signifie en ordre : un « non » compte comme anomalie. Les check-lists commencées gardent leur version.',
    },
  }),
};
