import { OPERATING_RULE_TABLES } from '@remise/contracts/operations/operating-rules.tables';
import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(OPERATING_RULE_TABLES.operating_rules),
  ...WORDS,
  ...texts({
    confirm: {
      de: 'Die Vorgaben stammen aus Sekundärquellen und gelten für Normalspur. Lassen Sie sie von Ihrem EVU bestätigen; Schmalspur- und Zahnradbahnen haben eigene Tabellen.',
      en: 'The defaults come from secondary sources and are for standard gauge. Have your operator confirm them; narrow-gauge and rack lines have tables of their own.',
      fr: 'Les valeurs par défaut viennent de sources secondaires et valent pour la voie normale. Faites-les confirmer par votre ETF ; les lignes à voie étroite et à crémaillère ont leurs propres tables.',
    },
    function: RUN_LABELS.function,
    upToGradient: { de: 'Bis Neigung', en: 'Up to gradient', fr: 'Jusqu’à la déclivité' },
    editTable: { de: 'Tabelle ändern', en: 'Change the table', fr: 'Modifier la table' },
    addRow: { de: 'Zeile hinzufügen', en: 'Add a row', fr: 'Ajouter une ligne' },
    minimumText: {
      de: 'Die Bereitschaft prüft für jeden Zug, ob diese Dienste während der ganzen Fahrt geplant sind.',
      en: 'Readiness checks for every train that these duties are planned for as long as it runs.',
      fr: 'L’état de préparation vérifie pour chaque train que ces services sont prévus pendant toute la marche.',
    },
    partialText: {
      de: 'Erfassen Sie die Tabelle Ihres EVU. Remise liefert keine mit; ohne Tabelle wird das Teilbremsverhältnis nur angezeigt.',
      en: 'Enter your operator’s table. Remise ships none; without one, the partial ratio is only shown.',
      fr: 'Saisissez la table de votre ETF. Remise n’en fournit pas ; sans table, le rapport partiel est seulement affiché.',
    },
    brakes: { de: 'Bremsen', en: 'Brakes', fr: 'Freins' },
    rounding: { de: 'Bremsverhältnis', en: 'Brake ratio', fr: 'Rapport de freinage' },
    steps: {
      de: 'Bremsreihen der Zugreihe',
      en: 'Brake categories of train category',
      fr: 'Catégories de freinage en catégorie',
    },
    noStep: {
      de: '«{typo}» ist keine ganze Zahl. Bitte Zahlen wie 115, 105, 95 eingeben.',
      en: '“{typo}” is not a whole number. Enter numbers such as 115, 105, 95.',
      fr: '« {typo} » n’est pas un nombre entier. Saisissez des nombres comme 115, 105, 95.',
    },
    rules: { de: 'Betriebsregeln', en: 'Operating rules', fr: 'Règles d’exploitation' },
    onlyWarns: {
      de: 'Remise kennt die übrige Arbeit einer Person nicht und warnt darum nur.',
      en: 'Remise cannot see a person’s other work, and so only warns.',
      fr: 'Remise ne connaît pas le reste du travail d’une personne, et se contente donc d’avertir.',
    },
    maxShift: {
      de: 'Längste Arbeitszeit einer Schicht',
      en: 'Most work in a shift',
      fr: 'Travail maximal par tour',
    },
    minRest: { de: 'Kürzeste Ruhezeit', en: 'Least rest', fr: 'Repos minimal' },
    roster: { de: 'Einteilung', en: 'Roster', fr: 'Tableau de service' },
    publicRoster: {
      de: 'Einteilung ohne Anmeldung zeigen',
      en: 'Show the roster without signing in',
      fr: 'Montrer le tableau sans connexion',
    },
    selfSignUpHint: {
      de: 'Wer sich befähigt für einen offenen Dienst meldet, ist sofort eingeteilt.',
      en: 'Someone qualified who offers for a vacancy has it at once.',
      fr: 'Une personne qualifiée qui se propose obtient aussitôt le service vacant.',
    },
  }),
};
