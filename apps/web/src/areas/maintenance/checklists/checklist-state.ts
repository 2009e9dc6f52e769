import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { ChecklistHead } from '@remise/contracts/maintenance/checklists';
import { t } from './texts';

@Component({
  selector: 'rm-checklist-state',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'row' },
  template: `
    @let checklist = of();
    <span class="badge" [class]="checklist.completedAt ? 'good' : 'info'">{{
      !checklist.active ? t.inactive : checklist.completedAt ? t.completed : t.running
    }}</span>
    @if (checklist.findings > 0) {
      <span class="badge bad">{{ t.findings }}: {{ checklist.findings }}</span>
    }
  `,
})
export class ChecklistState {
  readonly of = input.required<ChecklistHead>();
  protected readonly t = t;
}
