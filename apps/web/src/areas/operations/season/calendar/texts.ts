import { RUN_LABELS } from '@remise/contracts/operations/run-names';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    ...RUN_LABELS,
    calendar: { de: 'Kalender', en: 'Calendar', fr: 'Calendrier' },
    patterns: { de: 'Muster', en: 'Patterns', fr: 'Modèles' },
    vehicles: { de: 'Fahrzeuge', en: 'Vehicles', fr: 'Véhicules' },
    changes: { de: 'Verlauf', en: 'Changes', fr: 'Suivi' },
    earlier: { de: 'Ein halbes Jahr zurück', en: 'Half a year back', fr: 'Six mois plus tôt' },
    later: { de: 'Ein halbes Jahr weiter', en: 'Half a year on', fr: 'Six mois plus tard' },
    chooseDays: { de: 'Tage wählen', en: 'Choose days', fr: 'Choisir des jours' },
    chosen: {
      de: 'Gewählte Tage: {count}',
      en: 'Days chosen: {count}',
      fr: 'Jours choisis : {count}',
    },
    clickDays: {
      de: 'Klicken Sie Tage an, oder wählen Sie nach einer Regel.',
      en: 'Click on days, or choose them by a rule.',
      fr: 'Cliquez sur des jours, ou choisissez-les selon une règle.',
    },
    byRule: { de: 'Nach Regel', en: 'By rule', fr: 'Selon une règle' },
    choose: { de: 'Wählen', en: 'Choose', fr: 'Choisir' },
    chooseAllOf: {
      de: 'Alle Tage von «{name}» wählen',
      en: 'Choose all days of “{name}”',
      fr: 'Choisir tous les jours de « {name} »',
    },
    place: { de: 'Muster setzen', en: 'Place a pattern', fr: 'Placer un modèle' },
    change: { de: 'Ändern', en: 'Change', fr: 'Modifier' },
    done: { de: 'Fertig', en: 'Done', fr: 'Terminé' },
    pattern: { de: 'Tagesmuster', en: 'Day pattern', fr: 'Journée type' },
    runs: { de: 'Anlässe', en: 'Runs', fr: 'Courses' },
    weekdays: { de: 'Wochentage', en: 'Weekdays', fr: 'Jours de la semaine' },
    repeat: { de: 'Wiederholen', en: 'Repeat', fr: 'Répéter' },
    weekly: { de: 'Jede Woche', en: 'Every week', fr: 'Chaque semaine' },
    fortnightly: { de: 'Alle zwei Wochen', en: 'Every other week', fr: 'Toutes les deux semaines' },
    firstInMonth: { de: 'Erster im Monat', en: 'First in the month', fr: 'Premier du mois' },
    firstAndThird: {
      de: 'Erster und dritter im Monat',
      en: 'First and third in the month',
      fr: 'Premier et troisième du mois',
    },
    lastInMonth: { de: 'Letzter im Monat', en: 'Last in the month', fr: 'Dernier du mois' },
    badPeriod: {
      de: 'Der Zeitraum muss vorwärts laufen und darf höchstens ein Jahr umfassen.',
      en: 'The period must run forwards and cover at most a year.',
      fr: 'La période doit avancer dans le temps et couvrir au plus un an.',
    },
    otherRuns: { de: 'Ohne Muster', en: 'No pattern', fr: 'Sans modèle' },
    draft: { de: 'Entwurf', en: 'Draft', fr: 'Brouillon' },
    ownChanges: {
      de: 'Weicht vom Muster ab',
      en: 'Differs from its pattern',
      fr: 'S’écarte du modèle',
    },
    noPatterns: {
      de: 'Noch kein Tagesmuster. Öffnen Sie im Kalender einen Tag, planen Sie ihn, und wählen Sie dort «Als Tagesmuster speichern».',
      en: 'No day pattern yet. Open a day in the calendar, plan it, and choose “Save as a day pattern” there.',
      fr: 'Aucune journée type. Ouvrez un jour dans le calendrier, planifiez-le, puis choisissez « Enregistrer comme journée type ».',
    },
    outlookText: {
      de: 'Aus den geplanten km und Stunden aller Anlässe, die noch nicht abgeschlossen sind. Jede Regel erscheint mit ihrer nächsten Fälligkeit.',
      en: 'From the planned km and hours of all runs that are not closed yet. Each rule appears with its next due point.',
      fr: 'D’après les km et heures prévus de toutes les courses non clôturées. Chaque règle apparaît avec sa prochaine échéance.',
    },
    noVehicles: {
      de: 'Kein Fahrzeug ist eingeplant.',
      en: 'No vehicle is planned for a run.',
      fr: 'Aucun véhicule n’est prévu.',
    },
    plannedRuns: { de: 'Anlässe: {count}', en: 'Runs: {count}', fr: 'Courses : {count}' },
    passed: {
      day: { de: 'fällig am {day}', en: 'due on {day}', fr: 'dû le {day}' },
      metres: { de: 'km erreicht am {day}', en: 'km reached on {day}', fr: 'km atteints le {day}' },
      minutes: {
        de: 'Stunden erreicht am {day}',
        en: 'hours reached on {day}',
        fr: 'heures atteintes le {day}',
      },
    },
    alreadyDue: { de: 'schon fällig', en: 'due already', fr: 'déjà dû' },
    runsAfter: {
      de: 'Anlässe danach: {count}',
      en: 'Runs after it: {count}',
      fr: 'Courses suivantes : {count}',
    },
    replaceThere: {
      de: 'Auf diesen ersetzen',
      en: 'Replace on these',
      fr: 'Remplacer sur celles-ci',
    },
  }),
};
