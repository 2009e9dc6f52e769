import { defineProblems } from '..';

export const actionProblems = defineProblems('action', {
  noRecipient: {
    status: 422,
    de: 'Bitte mindestens eine Person, Gruppe oder Rolle wählen.',
    en: 'Choose at least one person, group or role.',
    fr: 'Choisissez au moins une personne, un groupe ou un rôle.',
  },
  incomplete: {
    status: 422,
    de: 'Die Aktion braucht diese Angabe.',
    en: 'The action needs this.',
    fr: 'L’action a besoin de cette indication.',
  },
  unknownPlaceholder: {
    status: 422,
    de: 'Den Platzhalter {name} gibt es nicht. Möglich sind {known}.',
    en: 'There is no placeholder {name}. Possible are {known}.',
    fr: 'Le champ {name} n’existe pas. Champs possibles : {known}.',
  },
  inUse: {
    status: 409,
    de: 'Der Termin «{title}» braucht diese Aktion noch.',
    en: 'The appointment “{title}” still needs this action.',
    fr: 'L’échéance « {title} » a encore besoin de cette action.',
  },
  inactive: {
    status: 409,
    de: '«{name}» ist deaktiviert.',
    en: '“{name}” has been deactivated.',
    fr: '« {name} » a été désactivé.',
  },
});
