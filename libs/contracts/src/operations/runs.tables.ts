import { defineTables } from '..';
import { PATH_STATE_NAMES, RUN_KIND_NAMES, RUN_LABELS, RUN_STATUS_NAMES } from './run-names';
import { Run } from './runs';

export const RUN_TABLES = defineTables('operations', {
  run: {
    name: { de: 'Anlass', en: 'Run', fr: 'Course' },
    row: 'runs',
    contract: Run,
    attachments: ['runs.details'],
    composed: ['overriddenFindings'],
    fields: {
      customerId: RUN_LABELS.customer,
      operatorId: RUN_LABELS.operator,
      trainNumbers: RUN_LABELS.trainNumbers,
      pathState: RUN_LABELS.path,
      paths: { de: 'Trassen', en: 'Train paths', fr: 'Sillons' },
      patternId: { de: 'Tagesmuster', en: 'Day pattern', fr: 'Journée type' },
      trainCategory: { de: 'Zugreihe', en: 'Train category', fr: 'Catégorie de train' },
      statusReason: { de: 'Begründung', en: 'Reason', fr: 'Motif' },
      statusChangedBy: { de: 'Status von', en: 'Status by', fr: 'Statut par' },
      statusChangedAt: { de: 'Status am', en: 'Status on', fr: 'Statut le' },
      overriddenFindings: { de: 'Übersteuert', en: 'Overridden', fr: 'Passé outre' },
    },
    choices: {
      pathState: PATH_STATE_NAMES,
      state: PATH_STATE_NAMES,
      kind: RUN_KIND_NAMES,
      status: RUN_STATUS_NAMES,
    },
    unshown: ['closedRules', 'patternKey', 'patternMarks'],
  },
});
