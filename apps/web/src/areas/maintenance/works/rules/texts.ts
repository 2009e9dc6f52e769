import { LABELS } from '@remise/contracts/core/labels';
import { texts } from '../../../../kit';
import { SHOP } from '../../fleet/workshop/texts';

export const t = {
  ...SHOP,
  ...texts({
    add: { de: 'Neue Regel', en: 'New rule', fr: 'Nouvelle règle' },
    empty: {
      de: 'Noch keine Regeln. Legen Sie fest, was wie oft zu tun ist, und weisen Sie es zu.',
      en: 'No rules yet. Say what must be done how often, and assign it.',
      fr: 'Aucune règle. Indiquez ce qu’il faut faire et à quel rythme, puis attribuez-la.',
    },
    instructions: { de: 'Anleitung', en: 'Instructions', fr: 'Instructions' },
    interval: { de: 'Frist', en: 'Interval', fr: 'Intervalle' },
    intervalHint: {
      de: 'Es gilt, was zuerst eintritt. Ohne Frist löst nur ein Ereignis die Regel aus.',
      en: 'Whichever comes first applies. With no interval, only an event triggers the rule.',
      fr: 'Le premier terme atteint compte. Sans intervalle, seul un événement déclenche la règle.',
    },
    every: LABELS.every,
    everyKm: { de: 'Oder alle (km)', en: 'Or every (km)', fr: 'Ou tous les (km)' },
    everyHours: { de: 'Oder alle (Stunden)', en: 'Or every (hours)', fr: 'Ou toutes les (heures)' },
    unit: LABELS.unit,
    days: { de: 'Tage', en: 'days', fr: 'jours' },
    or: { de: 'oder', en: 'or', fr: 'ou' },
    onlyEvents: { de: 'Nur bei Ereignis', en: 'Only on an event', fr: 'Seulement sur événement' },
    lead: { de: 'Vorwarnung', en: 'Warning lead', fr: 'Préavis' },
    tolerance: { de: 'Toleranz', en: 'Tolerance', fr: 'Tolérance' },
    fixed: { de: 'Feste Termine', en: 'Fixed dates', fr: 'Échéances fixes' },
    fixedHint: {
      de: 'Sonst zählt die nächste Frist ab der Erledigung.',
      en: 'Otherwise the next interval counts from completion.',
      fr: 'Sinon, le prochain intervalle court dès l’exécution.',
    },
    blocks: {
      de: 'Überfällig sperrt das Fahrzeug',
      en: 'Overdue blocks the vehicle',
      fr: 'Le retard bloque le véhicule',
    },
    checklist: {
      de: 'Checkliste vor dem Abschluss',
      en: 'Checklist before closing',
      fr: 'Check-list avant la clôture',
    },
    covers: { de: 'Schliesst ein', en: 'Covers', fr: 'Inclut' },
    coversHint: {
      de: 'Kleinere Regeln, die damit ebenfalls erledigt sind',
      en: 'Smaller rules that are done along with it',
      fr: 'Règles plus petites, effectuées en même temps',
    },
    assigned: { de: 'Zugewiesen', en: 'Assigned', fr: 'Attribuée' },
    assign: { de: 'Zuweisen', en: 'Assign', fr: 'Attribuer' },
    allOfTemplate: {
      de: 'Oder allen Komponenten dieser Vorlage',
      en: 'Or to all components of this template',
      fr: 'Ou à tous les composants de ce modèle',
    },
    lastDoneOn: { de: 'Zuletzt erledigt am', en: 'Last done on', fr: 'Dernière exécution le' },
    fromToday: {
      de: 'Leer: Die Frist beginnt heute',
      en: 'Empty: the interval starts today',
      fr: 'Vide : l’intervalle commence aujourd’hui',
    },
    newlyAssigned: {
      de: 'Neu zugewiesen: {assigned}',
      en: 'Newly assigned: {assigned}',
      fr: 'Nouvelles attributions : {assigned}',
    },
    addEvent: { de: 'Neues Ereignis', en: 'New event', fr: 'Nouvel événement' },
    event: { de: 'Ereignis', en: 'Event', fr: 'Événement' },
    noEvents: {
      de: 'Noch keine Ereignisse. Eine Entgleisung oder das Einwintern kann Regeln auslösen.',
      en: 'No events yet. A derailment or the winter lay-up can trigger rules.',
      fr: 'Aucun événement. Un déraillement ou l’hivernage peut déclencher des règles.',
    },
    triggers: { de: 'Löst aus', en: 'Triggers', fr: 'Déclenche' },
    eventBlocks: {
      de: 'Sperrt das Fahrzeug, bis die Arbeiten erledigt sind',
      en: 'Blocks the vehicle until the works are done',
      fr: 'Bloque le véhicule jusqu’à la fin des travaux',
    },
    blocking: { de: 'Sperrt', en: 'Blocks', fr: 'Bloquant' },
  }),
};
