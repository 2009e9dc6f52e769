import { formatDay } from '@remise/contracts';
import { LABELS } from '@remise/contracts/core/labels';
import { ACTION_TABLES } from '@remise/contracts/maintenance/actions.tables';
import { REPEAT_UNIT_NAMES, type Appointment } from '@remise/contracts/maintenance/appointments';
import { APPOINTMENT_TABLES } from '@remise/contracts/maintenance/appointments.tables';
import { WORDS, fieldLabels, filled, say, texts } from '../../../kit';

export const t = {
  ...fieldLabels(ACTION_TABLES.action, APPOINTMENT_TABLES.appointment),
  ...WORDS,
  ...texts({
    newAppointment: { de: 'Neuer Termin', en: 'New appointment', fr: 'Nouvelle échéance' },
    fromTemplate: { de: 'Aus Vorlage', en: 'From a template', fr: 'Depuis un modèle' },
    newTemplate: { de: 'Neue Vorlage', en: 'New template', fr: 'Nouveau modèle' },
    use: { de: 'Termin anlegen', en: 'Add an appointment', fr: 'Créer une échéance' },
    repeat: { de: 'Wiederholung', en: 'Repeats', fr: 'Répétition' },
    every: { de: 'Wiederholen alle', en: 'Repeat every', fr: 'Répéter tous les' },
    everyHint: { de: 'Leer: nur einmal', en: 'Empty: only once', fr: 'Vide : une seule fois' },
    once: { de: 'einmalig', en: 'once', fr: 'une fois' },
    everyN: {
      de: 'alle {every} {unit}',
      en: 'every {every} {unit}',
      fr: 'tous les {every} {unit}',
    },
    each: {
      days: { de: 'täglich', en: 'daily', fr: 'chaque jour' },
      weeks: { de: 'wöchentlich', en: 'weekly', fr: 'chaque semaine' },
      months: { de: 'monatlich', en: 'monthly', fr: 'chaque mois' },
      years: { de: 'jährlich', en: 'yearly', fr: 'chaque année' },
    },
    upTo: { de: 'bis {day}', en: 'until {day}', fr: 'jusqu’au {day}' },
    vehicle: LABELS.vehicleId,
    work: LABELS.workId,
    pastOnce: {
      de: 'Das Datum ist vorbei. Die Aktion wird gleich nach dem Speichern ausgeführt.',
      en: 'That day has passed. The action is carried out as soon as you save.',
      fr: 'Cette date est passée. L’action sera exécutée dès l’enregistrement.',
    },
    pastRepeating: {
      de: 'Das Datum ist vorbei. Vergangene Termine werden nicht nachgeholt.',
      en: 'That day has passed. Past occasions are not made up for.',
      fr: 'Cette date est passée. Les échéances passées ne sont pas rattrapées.',
    },
    workHint: {
      de: 'Für Statusänderungen und Checklisten',
      en: 'For status changes and checklists',
      fr: 'Pour les statuts et les check-lists',
    },
    action: LABELS.actionId,
    actsAsYou: {
      de: 'Läuft in Ihrem Namen und mit Ihren Rechten; ohne Uhrzeit um 06:00.',
      en: 'Runs in your name and with your rights; without a time, at 06:00.',
      fr: 'S’exécute en votre nom et avec vos droits ; sans heure, à 06:00.',
    },
    next: { de: 'Nächstes Mal', en: 'Next', fr: 'Prochaine fois' },
    coming: { de: 'Anstehend', en: 'Coming', fr: 'À venir' },
    finished: { de: 'Erledigt', en: 'Done', fr: 'Liquidé' },
    author: { de: 'Verantwortlich', en: 'Author', fr: 'Responsable' },
    empty: {
      manual: {
        de: 'Noch kein Termin. Hierher gehört, was jemand erledigt und abhakt, einmalig oder wiederkehrend.',
        en: 'No appointment yet. This is for what someone does and ticks off, once or again and again.',
        fr: 'Pas encore d’échéance. Saisissez ici ce que quelqu’un fait et coche, une fois ou régulièrement.',
      },
      automated: {
        de: 'Noch kein Termin mit Aktion. Wählen Sie in einem neuen Termin eine Aktion, und Remise führt sie von selbst aus.',
        en: 'No appointment with an action yet. Choose an action in a new appointment, and Remise carries it out by itself.',
        fr: 'Pas encore d’échéance avec action. Choisissez une action dans une nouvelle échéance, et Remise l’exécute de lui-même.',
      },
    },
    nothingComing: {
      de: 'In dieser Zeit steht nichts an.',
      en: 'Nothing is coming in this period.',
      fr: 'Rien n’est prévu pour cette période.',
    },
    cutOff: {
      de: 'Es folgen weitere Einträge. Sie stehen in den Listen.',
      en: 'More entries follow. They are in the lists.',
      fr: 'D’autres entrées suivent. Elles figurent dans les listes.',
    },
    overdue: { de: 'Überfällig', en: 'Overdue', fr: 'En retard' },
    today: { de: 'Heute', en: 'Today', fr: 'Aujourd’hui' },
    days: { de: '{days} Tage', en: '{days} days', fr: '{days} jours' },
    kind: LABELS.kind,
    kinds: {
      manual: APPOINTMENT_TABLES.appointment_execution.fields.appointmentId,
      automated: {
        de: 'Termin mit Aktion',
        en: 'Appointment with an action',
        fr: 'Échéance avec action',
      },
      maintenance: { de: 'Instandhaltung', en: 'Maintenance', fr: 'Maintenance' },
      certificate: {
        de: 'Ablauf eines Nachweises',
        en: 'Certificate expiry',
        fr: 'Expiration d’un certificat',
      },
    },
    dueOn: { de: 'Fällig am', en: 'Due on', fr: 'Échue le' },
    executed: { de: 'Ausgeführt', en: 'Executed', fr: 'Exécutée' },
    missed: {
      de: 'Gilt auch für verpasste Tage: {missed}',
      en: 'Also covers missed days: {missed}',
      fr: 'Couvre aussi les jours manqués : {missed}',
    },
    attempts: {
      de: 'Versuche: {attempts}',
      en: 'Attempts: {attempts}',
      fr: 'Tentatives : {attempts}',
    },
    failures: {
      de: 'Fehlgeschlagene Aktionen: {count}',
      en: 'Failed actions: {count}',
      fr: 'Actions échouées : {count}',
    },
    dueAgain: {
      de: 'Der Termin ist an diesem Tag wieder fällig.',
      en: 'The appointment will be due on that day again.',
      fr: 'L’échéance sera de nouveau due ce jour-là.',
    },
    noneExecuted: {
      de: 'Abgehakte Termine und ausgeführte Aktionen erscheinen hier mit ihrem Ergebnis.',
      en: 'Appointments that were ticked off and actions that have run appear here with their result.',
      fr: 'Les échéances cochées et les actions exécutées figurent ici avec leur résultat.',
    },
    noTemplates: {
      de: 'Legen Sie Vorlagen für Termine an, die Sie immer wieder eintragen.',
      en: 'Add templates for appointments that you enter again and again.',
      fr: 'Créez des modèles pour les échéances que vous saisissez souvent.',
    },
    newAction: { de: 'Neue Aktion', en: 'New action', fr: 'Nouvelle action' },
    noActions: {
      de: 'Eine Aktion sagt, was ein Termin von selbst tut: etwa eine Nachricht senden oder eine Arbeit eröffnen.',
      en: 'An action says what an appointment does by itself, such as sending a message or opening a work.',
      fr: 'Une action dit ce qu’une échéance fait d’elle-même, par exemple envoyer un message ou ouvrir un travail.',
    },
    uses: { de: 'Termine', en: 'Appointments', fr: 'Échéances' },
    people: LABELS.userIds,
    groups: LABELS.groupIds,
    channelHint: {
      de: 'Leer: wie jede Person es gewählt hat',
      en: 'Empty: as each person chose',
      fr: 'Vide : selon le choix de chacun',
    },
    placeholders: {
      de: 'Was leer bleibt, kommt aus dem Termin. Platzhalter: {list}',
      en: 'What stays empty comes from the appointment. Placeholders: {list}',
      fr: 'Ce qui reste vide vient de l’échéance. Champs : {list}',
    },
    checklist: { de: 'Checklisten-Vorlage', en: 'Checklist template', fr: 'Modèle de check-list' },
    statusHint: {
      de: 'Ein Status für abgeschlossene Arbeiten schliesst die Arbeit ab.',
      en: 'A status for closed works closes the work.',
      fr: 'Un statut de travaux terminés clôt le travail.',
    },
  }),
};

export function repeatOf({
  every,
  unit,
  until,
}: Pick<Appointment, 'every' | 'unit'> & { until?: string | null }): string {
  if (every === null) return t.once;
  const rhythm =
    every === 1 ? t.each[unit] : filled(t.everyN, { every, unit: say(REPEAT_UNIT_NAMES[unit]) });
  return until ? `${rhythm}, ${filled(t.upTo, { day: formatDay(until) })}` : rhythm;
}
