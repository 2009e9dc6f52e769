import { defineProblems } from '..';

export const archiveProblems = defineProblems('archive', {
  dating: {
    status: 422,
    de: 'Diese Laufzeit ist nicht lesbar. Möglich sind etwa 1891, um 1920, 1930–1935, 1950er, Sommer 1955, vor 1900, Anfang 20. Jh. oder 01.05.1891.',
    en: 'This dating cannot be read. Write, say, 1891, c. 1920, 1930–1935, 1950s, summer 1955, before 1900, early 20th century or 01.05.1891.',
    fr: 'Cette datation est illisible. Écrivez p. ex. 1891, vers 1920, 1930–1935, années 1950, été 1955, avant 1900, début XXe siècle ou 01.05.1891.',
  },
  validity: {
    status: 422,
    de: 'Die Gültigkeit endet vor ihrem Beginn.',
    en: 'The validity ends before it begins.',
    fr: 'La validité se termine avant de commencer.',
  },
  level: {
    status: 422,
    de: 'Die Stufe «{inner}» kann nicht in der Stufe «{outer}» liegen.',
    en: 'The level “{inner}” cannot lie within the level “{outer}”.',
    fr: 'Le niveau « {inner} » ne peut pas se trouver dans le niveau « {outer} ».',
  },
  cycle: {
    status: 422,
    de: 'Ein Eintrag kann nicht in sich selbst liegen.',
    en: 'An entry cannot lie within itself.',
    fr: 'Une entrée ne peut pas se trouver dans elle-même.',
  },
  notEmpty: {
    status: 409,
    de: '«{name}» enthält noch Einträge. Verschieben oder deaktivieren Sie diese zuerst.',
    en: '“{name}” still holds entries. Move or deactivate them first.',
    fr: '« {name} » contient encore des entrées. Déplacez-les ou désactivez-les d’abord.',
  },
  holderInactive: {
    status: 409,
    de: 'Stellen Sie zuerst «{name}» wieder her, worin dieser Eintrag liegt.',
    en: 'First restore “{name}”, which holds this entry.',
    fr: 'Rétablissez d’abord « {name} », qui contient cette entrée.',
  },
  nameExists: {
    status: 409,
    de: 'In diesem Ordner gibt es schon das Dokument «{name}».',
    en: 'This folder already has the document “{name}”.',
    fr: 'Ce dossier contient déjà le document « {name} ».',
  },
  duplicate: {
    status: 409,
    de: 'Diese Datei ist schon im Archiv, als «{name}».',
    en: 'This file is already in the archive, as “{name}”.',
    fr: 'Ce fichier est déjà dans les archives, sous « {name} ».',
  },
});
