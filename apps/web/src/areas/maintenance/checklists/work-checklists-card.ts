import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { checklists } from '@remise/contracts/maintenance/checklists';
import type { Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen, load } from '../../../kit';
import { ChecklistState } from './checklist-state';
import { checklistStarter } from './start-dialog';
import { t } from './texts';

@Component({
  selector: 'rm-work-checklists-card',
  imports: [KIT, ChecklistState],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let template = required.value()?.template;
    <rm-card [heading]="t.checklists">
      @if (work().active && session.can('checklists:edit')) {
        <button actions matButton (click)="start({ workId: work().id }, template)">
          <mat-icon>add</mat-icon>{{ t.begin }}
        </button>
      }
      @if (template) {
        <p class="note warn">{{ t.needed | fill: { name: template.name } }}</p>
      }
      <rm-loading [of]="list" />
      @for (checklist of list.value()?.items; track checklist.id) {
        <div class="row">
          <a class="link grow" [routerLink]="['/checklist', checklist.id]">{{ checklist.name }}</a>
          <rm-checklist-state [of]="checklist" />
        </div>
      } @empty {
        <p class="muted">{{ t.none }}</p>
      }
    </rm-card>
  `,
})
export class WorkChecklistsCard extends Screen {
  readonly work = input.required<Work>();
  protected readonly t = t;
  protected readonly start = checklistStarter();
  protected readonly list = load(checklists.list, () => ({ workId: this.work().id }));
  protected readonly required = load(checklists.required, () => ({ id: this.work().id }));
}
