import { PAGES, type Resource } from './resources';

export type Name = Readonly<Record<'de' | 'en' | 'fr', string>>;

/** The steps of the sheet's German menu paths, in English and French. */
const STEPS: Readonly<Record<string, readonly [string, string]>> = {
  Anlässe: ['Runs', 'Courses'],
  Fahren: ['Trains', 'Trains'],
  Stammdaten: ['Master data', 'Données de base'],
  Reservationen: ['Reservations', 'Réservations'],
  Strecke: ['Route', 'Parcours'],
  Komposition: ['Consist', 'Composition'],
  Gastfahrzeuge: ['Guest vehicles', 'Véhicules invités'],
  Personal: ['Crew', 'Personnel'],
  Bremsdaten: ['Brake data', 'Données de freinage'],
  Abschluss: ['Closing', 'Clôture'],
  'Personal (Einteiler)': ['Roster', 'Tableau de service'],
  'mit E-Mail versenden': ['send by e-mail', 'envoyer par e-mail'],
  öffentlich: ['public', 'public'],
  Arbeiten: ['Works', 'Travaux'],
  offen: ['open', 'ouverts'],
  geplant: ['planned', 'planifiés'],
  erfassen: ['enter', 'saisir'],
  'Projekte+Planung': ['Projects and planning', 'Projets et planification'],
  Arbeitsleistung: ['Hours', 'Heures'],
  'Info erfassen': ['Notes', 'Notes'],
  Statusänderung: ['Status change', 'Changement de statut'],
  abgeschlossen: ['closed', 'terminés'],
  News: ['News', 'Actualités'],
  Archiv: ['Archive', 'Archives'],
  'suchen/anzeigen': ['search and view', 'rechercher et afficher'],
  DMS: ['Documents', 'Documents'],
  Einstellungen: ['Settings', 'Paramètres'],
  Benutzer: ['Users', 'Utilisateurs'],
  Ausweisdaten: ['ID documents', 'Pièces d’identité'],
  Nachweise: ['Certificates', 'Attestations'],
  'Funktionen zuteilen': ['Assign functions', 'Attribuer des fonctions'],
  Fahrzeuge: ['Vehicles', 'Véhicules'],
  Drucken: ['Print', 'Imprimer'],
  'weitere Daten': ['Further data', 'Autres données'],
  Lebensstationen: ['History', 'Historique'],
  Sitzplätze: ['Seats', 'Places assises'],
  Instandhaltung: ['Maintenance', 'Maintenance'],
  Anhänge: ['Attachments', 'Annexes'],
  Ausleihen: ['Loans', 'Prêts'],
  Transaktionen: ['Transactions', 'Transactions'],
  Komponenten: ['Components', 'Composants'],
  'alternative Anzeige': ['Other view', 'Autre affichage'],
  'IH Planung': ['Maintenance planning', 'Planification de la maintenance'],
  '(übrige) Anhänge': ['Attachments', 'Annexes'],
  Leistungsdaten: ['Usage', 'Prestations'],
  Orte: ['Places', 'Lieux'],
  Gruppen: ['Groups', 'Groupes'],
  Adressen: ['Addresses', 'Adresses'],
  'HECH (alle Mandanten)': ['HECH (all clubs)', 'HECH (toutes les associations)'],
  'eigener Mandant': ['own club', 'propre association'],
  Funktionen: ['Functions', 'Fonctions'],
  Ersatzteile: ['Spare parts', 'Pièces de rechange'],
  Verbrauchsmaterial: ['Consumables', 'Consommables'],
  'K-Konfig': ['Configurations', 'Configurations'],
  'K-Vorlage': ['Templates', 'Modèles'],
  Bauteile: ['Parts', 'Pièces'],
  Container: ['Containers', 'Conteneurs'],
  Termine: ['Appointments', 'Échéances'],
  'nächste Termine': ['Coming', 'À venir'],
  'manueller Eintrag': ['by hand', 'saisie manuelle'],
  'mit Aktion': ['with an action', 'avec action'],
  'ausgeführte Termine': ['Executed', 'Exécutées'],
  Terminvorlagen: ['Templates', 'Modèles'],
  Protokolle: ['Logs', 'Journaux'],
  'E-Mail, SMS, Datenbank': ['E-mail, SMS, database', 'E-mail, SMS, base de données'],
  Daten: ['Data', 'Données'],
  Checklisten: ['Checklists', 'Listes de contrôle'],
  '(Druck)Vorlagen im Systemmandant': ['The association’s templates', 'Modèles de la fédération'],
  '(Druck)Vorlagen': ['Templates', 'Modèles'],
  'CL mit Inhalt': ['Filled in', 'Remplies'],
  'CL Dokumente': ['Documents', 'Documents'],
  PDF: ['PDF', 'PDF'],
  Datenansicht: ['Data views', 'Vues des données'],
  Import: ['Import', 'Importation'],
  'importierte Daten': ['Imported data', 'Données importées'],
  Mandanten: ['Clubs', 'Associations'],
  Befähigungen: ['Qualifications', 'Qualifications'],
  Rollen: ['Roles', 'Rôles'],
  Aktionen: ['Actions', 'Actions'],
  'Zuweisung Fahrzeug': ['Vehicles', 'Véhicules'],
  'Zuweisung Komponente/Bauteil': ['Components and parts', 'Composants et pièces'],
  Events: ['Events', 'Événements'],
  Status: ['Statuses', 'Statuts'],
  Nutzungsbedingungen: ['Terms of use', 'Conditions d’utilisation'],
  Systemwartung: ['System maintenance', 'Maintenance du système'],
  Konto: ['Account', 'Compte'],
  Nachrichten: ['Messages', 'Messages'],
  'E-Mails': ['E-mails', 'E-mails'],
  Entwürfe: ['Drafts', 'Brouillons'],
  Zeit: ['Time', 'Temps'],
  'Persönliche Daten': ['Personal data', 'Données personnelles'],
};

/** A page's place in the menu, from its section down to its own name. */
export function pagePath(resource: Resource): Name[] {
  return PAGES[resource].page.split(' > ').map((de) => {
    const names = STEPS[de];
    if (!names) throw new Error(`"${de}" in the matrix has no translation.`);
    return { de, en: names[0], fr: names[1] };
  });
}

export function pageName(resource: Resource): Name {
  const path = pagePath(resource);
  const whole = (language: keyof Name): string => path.map((step) => step[language]).join(' › ');
  return { de: whole('de'), en: whole('en'), fr: whole('fr') };
}
