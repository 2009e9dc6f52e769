import { defineTables } from '..';
import { Component } from './components';

export const COMPONENT_TABLES = defineTables('maintenance', {
  component: {
    name: { de: 'Komponente', en: 'Component', fr: 'Composant' },
    row: 'components',
    contract: Component,
    attachments: ['components.attachments'],
    fields: {
      serialNumber: { de: 'Seriennummer', en: 'Serial number', fr: 'Numéro de série' },
      initialKm: { de: 'Anfangsstand (km)', en: 'Initial km', fr: 'Km initiaux' },
      initialHours: { de: 'Anfangsstand (h)', en: 'Initial hours', fr: 'Heures initiales' },
    },
  },
  fitting: {
    name: { de: 'Einbau', en: 'Fitting', fr: 'Montage' },
    row: 'components',
    partOf: { component: 'componentId' },
    fields: {
      fittedAt: { de: 'Eingebaut am', en: 'Fitted on', fr: 'Monté le' },
      removedAt: { de: 'Ausgebaut am', en: 'Removed on', fr: 'Démonté le' },
    },
    unshown: ['fittedBy', 'removedBy', 'byConfiguration'],
  },
});
