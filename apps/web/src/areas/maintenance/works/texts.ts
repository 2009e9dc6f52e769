import { texts } from '../../../kit/display';
import { SHOP } from '../workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    liftBlock: { de: 'Sperre aufheben?', en: 'Lift the block?', fr: 'Lever le blocage ?' },
    liftBlockText: {
      de: 'Diese Arbeit sperrt {vehicle}. Wird sie deaktiviert, fällt die Sperre weg, ohne dass etwas behoben ist.',
      en: 'This work keeps {vehicle} from running. Deactivating it lifts that block, with nothing repaired.',
      fr: 'Ce travail empêche {vehicle} de circuler. Le désactiver lève ce blocage sans que rien ne soit réparé.',
    },
    empty: {
      open: {
        de: 'Keine offenen Arbeiten. Gemeldete Mängel und fällige Instandhaltung erscheinen hier.',
        en: 'No open works. Reported defects and maintenance that is due appear here.',
        fr: 'Aucun travail ouvert. Les défauts signalés et la maintenance due s’affichent ici.',
      },
      planned: {
        de: 'Nichts geplant. Planen Sie eine offene Arbeit ein, oder erfassen Sie einen Auftrag.',
        en: 'Nothing is planned. Plan an open work, or add a job.',
        fr: 'Rien n’est planifié. Planifiez un travail ouvert ou saisissez une tâche.',
      },
      closed: {
        de: 'Noch keine abgeschlossenen Arbeiten.',
        en: 'No closed works yet.',
        fr: 'Aucun travail terminé.',
      },
    },
    number: { de: 'Nr.', en: 'No.', fr: 'N°' },
    addJob: { de: 'Neuer Auftrag', en: 'New job', fr: 'Nouvelle tâche' },
    mine: { de: 'Mir zugeteilt', en: 'Assigned to me', fr: 'Attribués à moi' },
    severity: { de: 'Schwere', en: 'Severity', fr: 'Gravité' },
    blocking: {
      de: 'Fahrzeug darf nicht fahren',
      en: 'The vehicle must not run',
      fr: 'Le véhicule ne doit pas circuler',
    },
    blocks: { de: 'Sperrt', en: 'Blocks', fr: 'Bloquant' },
    withdrawn: { de: 'Zurückgezogen', en: 'Withdrawn', fr: 'Retiré' },
    withdrawnNote: {
      de: 'Diese Arbeit hat sich von selbst geschlossen, weil sie doch nicht fällig war.',
      en: 'This work closed by itself, because it turned out not to be due.',
      fr: 'Ce travail s’est clos de lui-même, car il n’était finalement pas dû.',
    },
    what: { de: 'Was ist defekt?', en: 'What is wrong?', fr: 'Quel est le défaut ?' },
    photos: { de: 'Fotos', en: 'Photos', fr: 'Photos' },
    addPhotos: { de: 'Fotos hinzufügen', en: 'Add photos', fr: 'Ajouter des photos' },
    send: { de: 'Melden', en: 'Report', fr: 'Signaler' },
    sent: {
      de: 'Der Mangel ist gemeldet.',
      en: 'The defect is reported.',
      fr: 'Le défaut est signalé.',
    },
    known: { de: 'Schon gemeldet', en: 'Already reported', fr: 'Déjà signalé' },
    reported: { de: 'Eröffnet', en: 'Opened', fr: 'Ouvert' },
    planning: { de: 'Planung', en: 'Planning', fr: 'Planification' },
    period: { de: 'Termin', en: 'Dates', fr: 'Dates' },
    assignees: { de: 'Zuständig', en: 'Assigned to', fr: 'Attribué à' },
    estimate: { de: 'Geschätzter Aufwand', en: 'Estimate', fr: 'Estimation' },
    project: { de: 'Projekt', en: 'Project', fr: 'Projet' },
    plan: { de: 'Einplanen', en: 'Plan', fr: 'Planifier' },
    setStatus: { de: 'Status ändern', en: 'Change status', fr: 'Changer le statut' },
    closeWork: { de: 'Abschliessen', en: 'Close the work', fr: 'Terminer' },
    reopen: { de: 'Wieder öffnen', en: 'Reopen', fr: 'Rouvrir' },
    correct: { de: 'Berichtigen', en: 'Correct', fr: 'Rectifier' },
    reason: {
      de: 'Grund der Berichtigung',
      en: 'Reason for the correction',
      fr: 'Motif de la rectification',
    },
    done: { de: 'Ausgeführt', en: 'What was done', fr: 'Travail effectué' },
    history: { de: 'Verlauf', en: 'History', fr: 'Historique' },
    corrections: { de: 'Berichtigungen', en: 'Corrections', fr: 'Rectifications' },
    workshop: { de: 'Werkstatt', en: 'Workshop', fr: 'Atelier' },
    nothingAssigned: {
      de: 'Ihnen ist keine Arbeit zugeteilt.',
      en: 'No work is assigned to you.',
      fr: 'Aucun travail ne vous est attribué.',
    },
    low: {
      'spare-parts': {
        de: 'Ersatzteile unter dem Mindestbestand: {count}',
        en: 'Spare parts below their minimum: {count}',
        fr: 'Pièces sous le stock minimal : {count}',
      },
      consumables: {
        de: 'Verbrauchsmaterial unter dem Mindestbestand: {count}',
        en: 'Consumables below their minimum: {count}',
        fr: 'Consommables sous le stock minimal : {count}',
      },
    },
  }),
};
