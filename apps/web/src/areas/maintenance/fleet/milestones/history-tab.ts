import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatDay } from '@remise/contracts';
import {
  MILESTONE_KIND_NAMES,
  milestones,
  type Milestone,
} from '@remise/contracts/maintenance/milestones';
import { KIT, listOf, say, type Column } from '../../../../kit';
import { CORRECTIONS, askingForReason } from '../../corrections';
import { VehicleTab } from '../vehicles/vehicle-tab';
import { MilestoneDialog } from './milestone-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, CORRECTIONS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.heading">
      <ng-container actions>
        @if (may(milestones.restore)) {
          <rm-toggle [param]="list.inactive" [label]="t.showInactive" />
        }
        @if (may(milestones.create)) {
          <button matButton="tonal" (click)="open()"><mat-icon>add</mat-icon>{{ t.add }}</button>
        }
        <rm-export-button [source]="list" [columns]="exported" />
      </ng-container>
      <rm-loading [of]="list" />
      @if (list.value()?.total === 0) {
        <rm-empty icon="timeline" [text]="t.empty" />
      }
      <ol class="timeline">
        @for (milestone of list.value()?.items; track milestone.id) {
          @let step = milestone.active ? 'deactivate' : 'restore';
          <li>
            <div class="grow">
              <p class="muted">
                <strong>{{ milestone.date | day }}</strong> · {{ kinds[milestone.kind] | say }}
              </p>
              <h3>{{ milestone.title }}</h3>
              <p class="prose">{{ milestone.description }}</p>
              <rm-correction-notes [of]="milestone" />
            </div>
            @if (milestone.active && may(milestones.update)) {
              <button
                matIconButton
                [attr.aria-label]="t.edit + ': ' + milestone.title"
                (click)="open(milestone)"
              >
                <mat-icon>edit</mat-icon>
              </button>
            }
            @if (session.can(milestones[step], milestone)) {
              <button
                matIconButton
                [attr.aria-label]="t[step] + ': ' + milestone.title"
                (click)="
                  feedback.toggle(lifecycle, milestone, { vehicleId: id(), id: milestone.id })
                "
              >
                <mat-icon>{{ milestone.active ? 'delete' : 'restore_from_trash' }}</mat-icon>
              </button>
            }
          </li>
        }
      </ol>
      <rm-pager [source]="list" />
    </rm-card>
  `,
  styleUrl: '../workshop/timeline.scss',
})
export class HistoryTab extends VehicleTab {
  protected readonly t = t;
  protected readonly milestones = milestones;
  protected readonly kinds = MILESTONE_KIND_NAMES;
  protected readonly lifecycle = askingForReason<Milestone>(
    milestones,
    ({ title }) => title,
    ({ vehicleId, id }, reason) => this.api.call(milestones.deactivate, { vehicleId, id, reason }),
  );
  protected readonly list = listOf(milestones.list, () => ({ vehicleId: this.id() }));
  protected readonly exported: Column<Milestone>[] = [
    { label: t.day, value: ({ date }) => formatDay(date) },
    { label: t.kind, value: ({ kind }) => say(MILESTONE_KIND_NAMES[kind]) },
    { label: t.title, value: ({ title }) => title },
    { label: t.description, value: ({ description }) => description },
  ];

  protected open(milestone?: Milestone): void {
    void this.dialogs.open(MilestoneDialog, { vehicleId: this.id(), milestone });
  }
}
