import { LABELS } from '@remise/contracts/core/labels';
import { ROLE_TABLES } from '@remise/contracts/identity/roles.tables';
import { WORDS, fieldLabels, texts } from '../../../../kit';

export const t = {
  ...fieldLabels(ROLE_TABLES.own_role),
  ...WORDS,
  ...texts({
    page: { de: 'Seite', en: 'Page', fr: 'Page' },
    matrix: { de: 'Rollenmatrix', en: 'Role matrix', fr: 'Matrice des rôles' },
    section: { de: 'Bereich', en: 'Section', fr: 'Section' },
    show: { de: 'Nur', en: 'Only', fr: 'Seulement' },
    noPage: {
      de: 'Keine Seite passt zu diesen Filtern.',
      en: 'No page matches these filters.',
      fr: 'Aucune page ne correspond à ces filtres.',
    },
    viewAs: { de: 'Als Rolle ansehen', en: 'View as role', fr: 'Voir avec un rôle' },
    export: { de: 'Exportieren', en: 'Export', fr: 'Exporter' },
    clubLevel: { de: 'Dieser Verein', en: 'This club', fr: 'Cette association' },
    associationLevel: {
      de: 'Vorgabe aller Vereine',
      en: 'Default of all clubs',
      fr: 'Défaut général',
    },
    resetAll: {
      de: 'Alles auf Vorgabe',
      en: 'Reset all to default',
      fr: 'Tout rétablir par défaut',
    },
    reset: { de: 'Auf Vorgabe', en: 'Reset to default', fr: 'Rétablir par défaut' },
    pending: {
      de: 'Ungespeichert: {count}',
      en: 'Unsaved: {count}',
      fr: 'Non enregistré : {count}',
    },
    discard: { de: 'Verwerfen', en: 'Discard', fr: 'Abandonner' },
    review: { de: 'Prüfen und speichern', en: 'Review and save', fr: 'Vérifier et enregistrer' },
    keys: {
      de: 'Wählen Sie eine Zelle. Pfeiltasten bewegen; V, E und C setzen das Recht, D wechselt Do und Da, Entf leert, R holt die Vorgabe.',
      en: 'Choose a cell. Arrow keys move; V, E and C set the right, D cycles Do and Da, Del clears, R restores the default.',
      fr: 'Choisissez une cellule. Les flèches déplacent ; V, E et C fixent le droit, D alterne Do et Da, Suppr efface, R rétablit le défaut.',
    },
    access: { de: 'Zugriff', en: 'Access', fr: 'Accès' },
    default: { de: 'Vorgabe', en: 'Default', fr: 'Par défaut' },
    source: { de: 'Quelle', en: 'Source', fr: 'Source' },
    inSheet: { de: 'Im Rollenblatt', en: 'In the sheet', fr: 'Dans la feuille' },
    withoutSignIn: {
      de: 'Ohne Anmeldung laut Rollenblatt',
      en: 'Without sign-in, by the sheet',
      fr: 'Sans connexion, selon la feuille',
    },
    lifeline: {
      de: 'Fest, damit sich die Administration nie aussperrt.',
      en: 'Fixed, so that admins are never locked out.',
      fr: 'Fixe, pour que l’administration ne soit jamais exclue.',
    },
    previewHeading: {
      de: 'Wer gewinnt, wer verliert',
      en: 'Who gains, who loses',
      fr: 'Qui gagne, qui perd',
    },
    cells: { de: 'Geänderte Zellen', en: 'Changed cells', fr: 'Cellules modifiées' },
    nobodyAffected: {
      de: 'In diesem Verein ändert sich dadurch für niemanden etwas.',
      en: 'This changes nothing for anyone in this club.',
      fr: 'Cela ne change rien pour personne dans cette association.',
    },
    allClubs: {
      de: 'Das gilt in allen Vereinen, die diese Zellen nicht selbst geändert haben. Die Vorschau zeigt nur diesen Verein.',
      en: 'This holds in all clubs that have not overridden these cells. The preview shows only this club.',
      fr: 'Cela vaut dans toutes les associations qui n’ont pas modifié ces cellules. L’aperçu ne montre que celle-ci.',
    },
    andMore: { de: 'und {count} weitere', en: 'and {count} more', fr: 'et {count} autres' },
    when: { de: 'Wann', en: 'When', fr: 'Quand' },
    who: { de: 'Wer', en: 'Who', fr: 'Qui' },
    noHistory: {
      de: 'Hier wurde die Matrix noch nie geändert.',
      en: 'The matrix has never been changed here.',
      fr: 'La matrice n’a jamais été modifiée ici.',
    },
    copy: { de: 'Rolle kopieren', en: 'Copy a role', fr: 'Copier un rôle' },
    copyOf: { de: 'Kopie von', en: 'Copy of', fr: 'Copie de' },
    copyHint: {
      de: 'Die Rechte passen Sie danach in der Matrix an.',
      en: 'Adjust its rights in the matrix afterwards.',
      fr: 'Ajustez ensuite ses droits dans la matrice.',
    },
    rights: { de: 'Rechte', en: 'Rights', fr: 'Droits' },
    noOwnRoles: {
      de: 'Noch keine eigenen Rollen. Kopieren Sie die Rolle, die Ihrem Bedarf am nächsten kommt.',
      en: 'No roles of your own yet. Copy the role that comes closest to what you need.',
      fr: 'Aucun rôle propre. Copiez le rôle le plus proche de votre besoin.',
    },
    person: LABELS.userId,
    onlyFor: {
      de: 'Nur bei Personen, die keine anderen Rollen haben als {roles}.',
      en: 'Only on people who hold no roles other than {roles}.',
      fr: 'Seulement pour les personnes qui n’ont pas d’autres rôles que {roles}.',
    },
    whyHelp: {
      de: 'Wählen Sie eine Person und eine Seite, um zu sehen, was sie dort darf und welche Rolle das bewirkt.',
      en: 'Choose a person and a page to see what they may do there, and which role decides it.',
      fr: 'Choisissez une personne et une page pour voir ce qu’elle peut y faire, et quel rôle en décide.',
    },
    overridden: {
      de: 'vom Verein geändert',
      en: 'changed by the club',
      fr: 'modifié par l’association',
    },
  }),
};
