import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { workParts, type UsedPart } from '@remise/contracts/maintenance/work-records';
import type { Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen, load, amount, type Column } from '../../../../kit';
import { PartDialog } from './part-dialog';
import { t } from './texts';

@Component({
  selector: 'rm-parts-card',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let mayMove = work().active && session.can('works.effort:edit');
    <rm-card [heading]="t.parts">
      @if (mayMove) {
        <button actions matButton (click)="open()"><mat-icon>output</mat-icon>{{ t.use }}</button>
      }
      @if (parts.value()?.length) {
        <rm-export-button actions [source]="parts.value()" [columns]="exported" />
      }
      @for (part of parts.value(); track part.itemId) {
        <div class="line">
          <span class="grow"
            >{{ part.name }} <span class="muted small">{{ part.number }}</span></span
          >
          <span class="numeric">{{ part.quantityMilli | amount: part.unit : 3 }}</span>
          @if (mayMove) {
            <button
              matIconButton
              [attr.aria-label]="t.giveBack + ': ' + part.name"
              [matTooltip]="t.giveBack"
              (click)="open(part)"
            >
              <mat-icon>undo</mat-icon>
            </button>
          }
        </div>
      } @empty {
        <p class="muted">{{ t.noneYet }}</p>
      }
    </rm-card>
  `,
  styleUrl: '../../fleet/workshop/lines.scss',
})
export class PartsCard extends Screen {
  readonly work = input.required<Work>();
  protected readonly t = t;
  protected readonly parts = load(workParts.list, () => ({ id: this.work().id }));
  protected readonly exported: Column<UsedPart>[] = [
    { label: t.item, value: ({ name, number }) => `${name} ${number}`.trim() },
    { label: t.total, value: ({ quantityMilli, unit }) => amount(quantityMilli, unit, 3) },
  ];

  protected open(part?: UsedPart): void {
    void this.dialogs.open(PartDialog, { id: this.work().id, part });
  }
}
