import { LINE_LABELS } from '@remise/contracts/operations/lines';
import { texts } from '../../../../kit';
import { t as telling } from '../../dispatch/telling/texts';

export const t = {
  ...telling,
  ...texts({
    manager: LINE_LABELS.manager,
    change: { de: 'Ändern', en: 'Change', fr: 'Modifier' },
    changeMany: {
      de: '{count} Anlässe ändern',
      en: 'Change {count} runs',
      fr: 'Modifier {count} courses',
    },
    what: { de: 'Änderung', en: 'Change', fr: 'Modification' },
    which: { de: 'Anlässe', en: 'Runs', fr: 'Courses' },
    scope: { de: 'Gilt für', en: 'Applies to', fr: 'S’applique à' },
    needed: {
      de: 'Bitte ausfüllen.',
      en: 'Please fill this in.',
      fr: 'Veuillez remplir ce champ.',
    },
    allManagers: { de: 'Leer gilt für alle.', en: 'Empty means all.', fr: 'Vide pour tous.' },
    minutes: { de: 'Minuten', en: 'Minutes', fr: 'Minutes' },
    direction: { de: 'Richtung', en: 'Direction', fr: 'Sens' },
    later: { de: 'Später', en: 'Later', fr: 'Plus tard' },
    earlier: { de: 'Früher', en: 'Earlier', fr: 'Plus tôt' },
    oldVehicle: { de: 'Bisheriges Fahrzeug', en: 'Present vehicle', fr: 'Véhicule actuel' },
    newVehicle: { de: 'Ersatz', en: 'Replacement', fr: 'Remplaçant' },
    reason: { de: 'Begründung', en: 'Reason', fr: 'Motif' },
    tellThem: {
      de: 'Personal und Gäste benachrichtigen',
      en: 'Tell the crews and guests',
      fr: 'Avertir le personnel et les voyageurs',
    },
    apply: { de: 'Ausführen', en: 'Apply', fr: 'Appliquer' },
    preview: { de: 'Vorschau', en: 'Preview', fr: 'Aperçu' },
    affected: {
      de: 'Anlässe: {runs} · Tage: {days}',
      en: 'Runs: {runs} · days: {days}',
      fr: 'Courses : {runs} · jours : {days}',
    },
    nothing: {
      de: 'Es würde sich nichts ändern.',
      en: 'Nothing would change.',
      fr: 'Rien ne changerait.',
    },
    conflicts: {
      de: 'Das verhindert die Änderung',
      en: 'This prevents the change',
      fr: 'Ceci empêche la modification',
    },
    warnings: {
      de: 'Das spricht danach gegen die Anlässe',
      en: 'This would then stand against the runs',
      fr: 'Ceci s’opposerait ensuite aux courses',
    },
    kept: { de: 'Das bleibt', en: 'This stays', fr: 'Ceci reste' },
    toBeTold: {
      de: 'Benachrichtigt werden: {count}',
      en: 'To be told: {count}',
      fr: 'Personnes averties : {count}',
    },
    applied: {
      de: '{summary} · Anlässe: {count}',
      en: '{summary} · runs: {count}',
      fr: '{summary} · courses : {count}',
    },
    undo: { de: 'Rückgängig', en: 'Undo', fr: 'Annuler' },
    undoNow: { de: 'Rückgängig machen', en: 'Undo it', fr: 'Revenir en arrière' },
    undone: { de: 'Rückgängig gemacht', en: 'Undone', fr: 'Annulée' },
    undoText: {
      de: 'Wer von der Änderung erfahren hat, erfährt auch, dass sie zurückgenommen ist.',
      en: 'Whoever was told of the change is also told that it is taken back.',
      fr: 'Les personnes averties de la modification apprennent aussi son annulation.',
    },
    when: { de: 'Wann', en: 'When', fr: 'Quand' },
    days: { de: 'Tage', en: 'Days', fr: 'Jours' },
    noChanges: {
      de: 'Bisher wurde nichts an mehreren Anlässen zugleich geändert.',
      en: 'Nothing has been changed on many runs at once yet.',
      fr: 'Aucune modification groupée jusqu’ici.',
    },
  }),
};
