import { inject } from '@angular/core';
import { checklists, type ChecklistHead } from '@remise/contracts/maintenance/checklists';
import { Api, type Lifecycle } from '../../../kit';
import { askingForReason } from '../corrections';

export function checklistLifecycle(): Lifecycle {
  const api = inject(Api);
  return askingForReason<ChecklistHead>(
    checklists,
    ({ name }) => name,
    ({ id }, reason) => api.call(checklists.deactivate, { id, reason }),
  );
}
