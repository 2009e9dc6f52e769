import { texts } from '../../../../kit/display';
import { SHOP } from '../../fleet/workshop/texts';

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
    openedOn: { de: 'Gemeldet am', en: 'Reported on', fr: 'Signalé le' },
    reportedOn: { de: 'Gemeldet an', en: 'Reported on vehicle', fr: 'Signalé sur' },
    voided: { de: 'Storniert', en: 'Voided', fr: 'Annulé' },
    voidedNote: {
      de: 'Diese Arbeit wurde storniert und zählt nicht.',
      en: 'This work has been voided and does not count.',
      fr: 'Ce travail a été annulé et ne compte pas.',
    },
    reportGoes: {
      de: 'Sperre und Stunden fallen weg, und bezogenes Material zählt wieder zum Lager. War nur der Abschluss falsch, öffnen Sie die Arbeit stattdessen wieder.',
      en: 'Its block and hours go, and the parts that it took count as stock again. If only closing it was wrong, reopen the work instead.',
      fr: 'Son blocage et ses heures disparaissent, et le matériel prélevé revient au stock. Si seule la clôture était fausse, rouvrez plutôt le travail.',
    },
    completionGoes: {
      de: 'Die Fälligkeit wird ohne diese Erledigung neu berechnet. Hat die Arbeit gesperrt oder trägt sie Stunden, Material oder eine Checkliste, ist sie danach wieder offen.',
      en: 'The due point is worked out without this completion. If the work had blocked the vehicle, or has hours, parts or a checklist, it will be open again.',
      fr: 'L’échéance est recalculée sans cette exécution. Si le travail bloquait le véhicule ou porte des heures, du matériel ou une check-list, il sera rouvert.',
    },
    doneBeforeReport: {
      de: 'Das liegt vor der Meldung vom {day}. Der Tag der Meldung bleibt, wie er ist.',
      en: 'That is before the report of {day}. The day of the report stays as it is.',
      fr: 'C’est avant le signalement du {day}. Le jour du signalement reste inchangé.',
    },
    savedWithout: {
      de: 'Der Mangel ist als Nr. {number} gemeldet. Nur «{name}» fehlt noch: Entfernen Sie dieses Foto oder senden Sie nochmals.',
      en: 'The defect is reported as no. {number}. Only “{name}” is missing: remove that photo, or send again.',
      fr: 'Le défaut est signalé sous le n° {number}. Seule « {name} » manque : retirez cette photo ou envoyez de nouveau.',
    },
    staysBlocked: {
      de: 'Das Fahrzeug darf nicht fahren. Die Sperre hebt auf, wer Arbeiten abschliessen darf.',
      en: 'The vehicle must not run. Whoever may close works can lift the block.',
      fr: 'Le véhicule ne doit pas circuler. Le blocage est levé par qui peut terminer des travaux.',
    },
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
