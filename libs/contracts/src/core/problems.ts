import { pageName, splitPermission, type Permission } from '@remise/authz';
import { defineProblems, type Problem } from './problem';
import { defineTexts } from './texts';

export const accessProblems = defineProblems('access', {
  signInRequired: {
    status: 401,
    de: 'Bitte melden Sie sich an.',
    en: 'Please sign in.',
    fr: 'Veuillez vous connecter.',
  },
  noSuchClub: {
    status: 404,
    de: 'Diesen Verein gibt es nicht, oder Sie gehören nicht dazu.',
    en: 'There is no such club, or you are not a member of it.',
    fr: 'Cette association n’existe pas, ou vous n’en faites pas partie.',
  },
  missingRight: {
    status: 403,
    de: 'Ihnen fehlt das Recht «{action}» auf «{page}» ({permission}). Die Administration Ihres Vereins kann es erteilen.',
    en: 'You lack the right to {action} “{page}” ({permission}). Your club’s admin can grant it.',
    fr: 'Il vous manque le droit de {action} « {page} » ({permission}). L’administration de votre association peut l’accorder.',
  },
  ownOnly: {
    status: 403,
    de: 'Sie dürfen nur deaktivieren und wiederherstellen, was Sie selbst erstellt haben ({permission}).',
    en: 'You may deactivate and restore only what you created yourself ({permission}).',
    fr: 'Vous ne pouvez désactiver et rétablir que ce que vous avez créé vous-même ({permission}).',
  },
  superadminOnly: {
    status: 403,
    de: 'Das darf nur der SuperAdmin des Verbands.',
    en: 'Only the association’s SuperAdmin may do this.',
    fr: 'Seul le SuperAdmin de la fédération peut le faire.',
  },
  crossSite: {
    status: 403,
    de: 'Änderungen, die eine fremde Website auslöst, werden abgelehnt.',
    en: 'Changes that another website sends are refused.',
    fr: 'Les modifications envoyées par un autre site sont refusées.',
  },
});

export const requestProblems = defineProblems('request', {
  invalid: {
    status: 422,
    de: 'Bitte prüfen Sie die Eingaben.',
    en: 'Please check the input.',
    fr: 'Veuillez vérifier la saisie.',
  },
  unreadable: {
    status: 400,
    de: 'Die Anfrage ist nicht lesbar: {cause}',
    en: 'The request cannot be read: {cause}',
    fr: 'La requête est illisible : {cause}',
  },
  wrongMediaType: {
    status: 415,
    de: 'Der Inhalt muss als {expected} gesendet werden.',
    en: 'The body must be sent as {expected}.',
    fr: 'Le contenu doit être envoyé en {expected}.',
  },
  tooLarge: {
    status: 413,
    de: 'Der Inhalt ist grösser als die erlaubten {limit}.',
    en: 'The content is larger than the limit of {limit}.',
    fr: 'Le contenu dépasse la limite de {limit}.',
  },
  tooDeep: {
    status: 400,
    de: 'Der Inhalt ist tiefer verschachtelt als die erlaubten {limit} Ebenen.',
    en: 'The body is nested deeper than the limit of {limit} levels.',
    fr: 'Le contenu dépasse la limite de {limit} niveaux d’imbrication.',
  },
  answerTooLarge: {
    status: 413,
    de: 'Die Antwort wäre grösser als {limit}. Bitte fragen Sie weniger auf einmal ab.',
    en: 'The answer would be larger than {limit}. Please ask for less at a time.',
    fr: 'La réponse dépasserait {limit}. Veuillez en demander moins à la fois.',
  },
  noSuchRoute: {
    status: 404,
    de: 'Diese Adresse gibt es nicht.',
    en: 'There is no such route.',
    fr: 'Cette adresse n’existe pas.',
  },
  emptyFile: {
    status: 422,
    de: 'Die Datei ist leer (0 Bytes). Vielleicht wurde sie nicht fertig gespeichert oder kopiert.',
    en: 'The file is empty (0 bytes). Perhaps it was not saved or copied completely.',
    fr: 'Le fichier est vide (0 octet). Il n’a peut-être pas été entièrement enregistré ou copié.',
  },
  fileLost: {
    status: 404,
    de: 'Diese Datei fehlt im Speicher des Servers. Wer Remise betreibt, kann sie aus einer Sicherung zurückholen.',
    en: 'This file is missing from the server’s store. Whoever runs Remise can bring it back from a backup.',
    fr: 'Ce fichier manque dans le stockage du serveur. La personne qui exploite Remise peut le récupérer d’une sauvegarde.',
  },
  noSuchRange: {
    status: 416,
    de: 'Der verlangte Bereich liegt ausserhalb der Datei, die {size} Bytes hat.',
    en: 'The requested range lies outside the file, which has {size} bytes.',
    fr: 'La plage demandée est hors du fichier, qui compte {size} octets.',
  },
  diskFull: {
    status: 503,
    de: 'Der Speicher des Servers ist voll. Bitte melden Sie das der Stelle, die Remise betreibt.',
    en: 'The server’s disk is full. Please tell whoever runs Remise.',
    fr: 'Le disque du serveur est plein. Veuillez en informer la personne qui exploite Remise.',
  },
  keyReused: {
    status: 422,
    de: 'Dieser Idempotency-Key wurde schon für eine andere Anfrage verwendet.',
    en: 'This Idempotency-Key was already used for a different request.',
    fr: 'Cette Idempotency-Key a déjà servi pour une autre requête.',
  },
  serviceDown: {
    status: 503,
    de: 'Der Dienst «{service}» antwortet gerade nicht. Bitte versuchen Sie es gleich nochmals.',
    en: 'The {service} service is not answering. Please try again in a moment.',
    fr: 'Le service « {service} » ne répond pas. Veuillez réessayer dans un instant.',
  },
  busy: {
    status: 503,
    de: 'Die Anfrage kam nicht rechtzeitig an die Reihe, zum Beispiel wegen eines laufenden Imports. Es wurde nichts gespeichert. Bitte versuchen Sie es gleich nochmals.',
    en: 'The request did not get its turn in time, for example because an import is running. Nothing was saved. Please try again in a moment.',
    fr: 'La requête n’a pas pu être traitée à temps, par exemple à cause d’un import en cours. Rien n’a été enregistré. Veuillez réessayer dans un instant.',
  },
  unfinished: {
    status: 500,
    de: 'Die Änderung wurde gespeichert, aber danach ist etwas schiefgegangen. Bitte laden Sie die Seite neu und prüfen Sie das Ergebnis.',
    en: 'The change was saved, but something went wrong afterwards. Please reload the page and check the result.',
    fr: 'La modification a été enregistrée, mais une erreur s’est produite ensuite. Veuillez recharger la page et vérifier le résultat.',
  },
  failed: {
    status: 500,
    de: 'Etwas ist schiefgegangen. Der Fehler wurde protokolliert.',
    en: 'Something went wrong. The error has been logged.',
    fr: 'Une erreur s’est produite. Elle a été consignée.',
  },
});

export const recordProblems = defineProblems('record', {
  notFound: {
    status: 404,
    de: 'Diesen Eintrag gibt es nicht.',
    en: 'There is no such record.',
    fr: 'Cette entrée n’existe pas.',
  },
  unknownReference: {
    status: 422,
    de: 'Diesen Eintrag gibt es nicht, oder er ist deaktiviert.',
    en: 'There is no such record, or it is inactive.',
    fr: 'Cette entrée n’existe pas, ou elle est désactivée.',
  },
  stale: {
    status: 409,
    de: 'Jemand hat diesen Eintrag inzwischen geändert. Ihre Eingaben wurden nicht gespeichert.',
    en: 'Someone has changed this record in the meantime. Your input was not saved.',
    fr: 'Quelqu’un a modifié cette entrée entre-temps. Votre saisie n’a pas été enregistrée.',
  },
  inactive: {
    status: 409,
    de: 'Dieser Eintrag ist deaktiviert. Stellen Sie ihn zuerst wieder her.',
    en: 'This record is inactive. Restore it first.',
    fr: 'Cette entrée est désactivée. Rétablissez-la d’abord.',
  },
  duplicate: {
    status: 409,
    de: 'Es gibt schon einen aktiven Eintrag mit diesem Wert.',
    en: 'An active record with this value already exists.',
    fr: 'Une entrée active avec cette valeur existe déjà.',
  },
  conflict: {
    status: 409,
    de: 'Das widerspricht einem anderen Eintrag oder einer gleichzeitigen Änderung. Bitte laden Sie neu.',
    en: 'This conflicts with another record or a simultaneous change. Please reload.',
    fr: 'Cela entre en conflit avec une autre entrée ou une modification simultanée. Veuillez recharger.',
  },
});

export const ACTION_NAMES = defineTexts({
  view: { de: 'ansehen', en: 'view', fr: 'consulter' },
  edit: { de: 'bearbeiten', en: 'edit', fr: 'modifier' },
  create: { de: 'erstellen', en: 'create', fr: 'créer' },
  delete: { de: 'deaktivieren', en: 'deactivate', fr: 'désactiver' },
});

export function missingRight(permission: Permission): Problem {
  const [resource, action] = splitPermission(permission);
  const page = pageName(resource);
  return accessProblems.missingRight({ permission, page, action: ACTION_NAMES[action] });
}
