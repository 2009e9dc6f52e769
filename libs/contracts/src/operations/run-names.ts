import { defineTexts } from '..';

export const RUN_KINDS = ['public', 'charter', 'transfer', 'event'] as const;
export type RunKind = (typeof RUN_KINDS)[number];

export const RUN_KIND_NAMES = defineTexts({
  public: { de: 'Öffentliche Fahrt', en: 'Public run', fr: 'Course publique' },
  charter: { de: 'Charterfahrt', en: 'Charter', fr: 'Course affrétée' },
  transfer: { de: 'Überfuhr', en: 'Transfer', fr: 'Transfert' },
  event: { de: 'Anlass ohne Zug', en: 'Event without a train', fr: 'Manifestation sans train' },
});

export const RUN_STATUSES = ['draft', 'confirmed', 'closed', 'cancelled'] as const;
export type RunStatus = (typeof RUN_STATUSES)[number];

export const RUN_STATUS_NAMES = defineTexts({
  draft: { de: 'Entwurf', en: 'Draft', fr: 'Brouillon' },
  confirmed: { de: 'Bestätigt', en: 'Confirmed', fr: 'Confirmé' },
  closed: { de: 'Abgeschlossen', en: 'Closed', fr: 'Clôturé' },
  cancelled: { de: 'Abgesagt', en: 'Cancelled', fr: 'Annulé' },
});

/** Which command leads from which states to which. */
export const RUN_TRANSITIONS = {
  confirm: { from: ['draft'], to: 'confirmed' },
  cancel: { from: ['draft', 'confirmed'], to: 'cancelled' },
  redraft: { from: ['confirmed', 'cancelled'], to: 'draft' },
  close: { from: ['confirmed'], to: 'closed' },
  reopen: { from: ['closed'], to: 'confirmed' },
} as const satisfies Record<string, { from: readonly RunStatus[]; to: RunStatus }>;
export type RunCommand = keyof typeof RUN_TRANSITIONS;

export function allows(status: RunStatus, command: RunCommand): boolean {
  return RUN_TRANSITIONS[command].from.some((from) => from === status);
}

/** Whether the run's plan can still change. */
export function isPlanned({ status, active }: { status: RunStatus; active: boolean }): boolean {
  return active && (status === 'draft' || status === 'confirmed');
}

/** The order of the train path (Trasse) from the infrastructure manager. */
export const PATH_STATES = ['notNeeded', 'toOrder', 'ordered', 'granted', 'refused'] as const;
export type PathState = (typeof PATH_STATES)[number];

export const PATH_STATE_NAMES = defineTexts({
  notNeeded: { de: 'Nicht nötig', en: 'Not needed', fr: 'Pas nécessaire' },
  toOrder: { de: 'Zu bestellen', en: 'To be ordered', fr: 'À commander' },
  ordered: { de: 'Bestellt', en: 'Ordered', fr: 'Commandé' },
  granted: { de: 'Zugeteilt', en: 'Granted', fr: 'Attribué' },
  refused: { de: 'Abgelehnt', en: 'Refused', fr: 'Refusé' },
});

/** The parts of a run in which a day can differ from its pattern. */
export const RUN_ASPECTS = ['details', 'route', 'consist', 'crew'] as const;
export type RunAspect = (typeof RUN_ASPECTS)[number];

export const RUN_ASPECT_NAMES = defineTexts({
  details: { de: 'Stammdaten', en: 'master data', fr: 'données de base' },
  route: { de: 'Fahrplan', en: 'timetable', fr: 'horaire' },
  consist: { de: 'Komposition', en: 'consist', fr: 'composition' },
  crew: { de: 'Dienste', en: 'duties', fr: 'services' },
});

/** Labels that screens and papers share. */
export const RUN_LABELS = defineTexts({
  greeting: { de: 'Guten Tag {name}', en: 'Dear {name}', fr: 'Bonjour {name}' },
  run: { de: 'Anlass', en: 'Run', fr: 'Course' },
  day: { de: 'Datum', en: 'Date', fr: 'Date' },
  time: { de: 'Zeit', en: 'Time', fr: 'Heure' },
  kind: { de: 'Art', en: 'Kind', fr: 'Genre' },
  status: { de: 'Status', en: 'Status', fr: 'État' },
  customer: { de: 'Kunde', en: 'Customer', fr: 'Client' },
  operator: { de: 'EVU', en: 'Operator', fr: 'ETF' },
  trainNumbers: { de: 'Zugnummern', en: 'Train numbers', fr: 'Numéros de train' },
  path: { de: 'Trasse', en: 'Train path', fr: 'Sillon' },
  description: { de: 'Beschreibung', en: 'Description', fr: 'Description' },
  route: { de: 'Strecke', en: 'Route', fr: 'Parcours' },
  place: { de: 'Ort', en: 'Place', fr: 'Lieu' },
  arrival: { de: 'Ankunft', en: 'Arrival', fr: 'Arrivée' },
  departure: { de: 'Abfahrt', en: 'Departure', fr: 'Départ' },
  consist: { de: 'Komposition', en: 'Consist', fr: 'Composition' },
  vehicle: { de: 'Fahrzeug', en: 'Vehicle', fr: 'Véhicule' },
  crew: { de: 'Personal', en: 'Crew', fr: 'Personnel' },
  function: { de: 'Funktion', en: 'Function', fr: 'Fonction' },
  person: { de: 'Person', en: 'Person', fr: 'Personne' },
  vacant: { de: 'offen', en: 'vacant', fr: 'vacant' },
  trainee: { de: 'in Ausbildung', en: 'trainee', fr: 'en formation' },
  added: { de: 'Neu', en: 'New', fr: 'Nouveau' },
  dropped: { de: 'Entfällt', en: 'No longer', fr: 'Supprimé' },
  untold: { de: 'Nicht informiert', en: 'Not told', fr: 'Pas informé' },
  note: { de: 'Bemerkung', en: 'Note', fr: 'Remarque' },
  roster: { de: 'Einteilung', en: 'Roster', fr: 'Tableau de service' },
});
