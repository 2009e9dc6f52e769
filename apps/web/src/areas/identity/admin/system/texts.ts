import { LABELS } from '@remise/contracts/core/labels';
import { WORDS, texts } from '../../../../kit';

export const t = {
  ...WORDS,
  ...texts({
    club: {
      de: 'Hinweis und Schreibschutz des Vereins',
      en: 'The club’s banner and read-only mode',
      fr: 'Bandeau et lecture seule de l’association',
    },
    installation: {
      de: 'Wartungsmodus für alle Vereine',
      en: 'Maintenance mode for all clubs',
      fr: 'Mode maintenance pour toutes les associations',
    },
    failures: {
      de: 'Fehlgeschlagene Aufträge und Ereignisse',
      en: 'Failed jobs and events',
      fr: 'Tâches et événements en échec',
    },
    noFailures: {
      de: 'In den letzten 7 Tagen ist nichts liegen geblieben.',
      en: 'Nothing has been left undone in the last 7 days.',
      fr: 'Rien n’est resté en souffrance ces 7 derniers jours.',
    },
    needsNewLink: {
      de: 'Braucht einen neuen Link',
      en: 'Needs a new link',
      fr: 'Il faut un nouveau lien',
    },
    retryAll: { de: 'Alle erneut versuchen', en: 'Retry all', fr: 'Tout réessayer' },
    mail: LABELS.email,
    sms: { de: 'SMS', en: 'SMS', fr: 'SMS' },
    appointment: { de: 'Termin', en: 'Appointment', fr: 'Rendez-vous' },
    event: { de: 'Ereignis', en: 'Event', fr: 'Événement' },
    banner: {
      de: 'Hinweis auf jeder Seite',
      en: 'Banner on every page',
      fr: 'Bandeau sur chaque page',
    },
    readOnly: {
      de: 'Keine Änderungen annehmen',
      en: 'Take no changes',
      fr: 'Refuser les modifications',
    },
    export: {
      de: 'Alle Daten exportieren',
      en: 'Export all data',
      fr: 'Exporter toutes les données',
    },
    exportHelp: {
      de: 'Eine ZIP-Datei mit allen Einträgen des Vereins als CSV und mit allen seinen Dateien. Sie enthält Personendaten.',
      en: 'A ZIP file with all the club’s records as CSV, and all its files. It holds personal data.',
      fr: 'Un fichier ZIP avec toutes les entrées de l’association en CSV et tous ses fichiers. Il contient des données personnelles.',
    },
    services: { de: 'Dienste', en: 'Services', fr: 'Services' },
    service: { de: 'Dienst', en: 'Service', fr: 'Service' },
    identity: LABELS.userIds,
    operations: { de: 'Betrieb', en: 'Operations', fr: 'Exploitation' },
    maintenance: { de: 'Technik', en: 'Workshop', fr: 'Technique' },
    archive: { de: 'Archiv', en: 'Archive', fr: 'Archives' },
    refresh: { de: 'Aktualisieren', en: 'Refresh', fr: 'Actualiser' },
    up: { de: 'Läuft', en: 'Running', fr: 'En marche' },
    down: { de: 'Antwortet nicht', en: 'Not answering', fr: 'Ne répond pas' },
    version: { de: 'Version', en: 'Version', fr: 'Version' },
    events: { de: 'Wartende Ereignisse', en: 'Waiting events', fr: 'Événements en attente' },
    jobs: { de: 'Wartende Aufträge', en: 'Waiting jobs', fr: 'Tâches en attente' },
    backups: { de: 'Letzte Sicherungen', en: 'Last backups', fr: 'Dernières sauvegardes' },
    noBackup: {
      de: 'Noch keine Sicherung. Der Befehl «remise backup» erstellt sofort eine.',
      en: 'No backup yet. The command “remise backup” makes one at once.',
      fr: 'Aucune sauvegarde. La commande « remise backup » en crée une tout de suite.',
    },
    succeeded: { de: 'Gelungen', en: 'Succeeded', fr: 'Réussie' },
    failed: { de: 'Fehlgeschlagen', en: 'Failed', fr: 'Échec' },
    storage: { de: 'Speicher nach Verein', en: 'Storage by club', fr: 'Stockage par association' },
    noClubs: { de: 'Keine Vereine.', en: 'No clubs.', fr: 'Aucune association.' },
    records: { de: 'Einträge', en: 'Records', fr: 'Entrées' },
    files: { de: 'Dateien', en: 'Files', fr: 'Fichiers' },
  }),
};
