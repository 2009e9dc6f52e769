import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import type { Component as Part } from '@remise/contracts/maintenance/components';
import { LEVEL_NAMES } from '@remise/contracts/maintenance/templates';
import { KIT, Screen } from '../../../../kit';
import { ComponentDialog } from './component-dialog';
import { ComponentPage } from './component-page';
import { t } from './texts';
import { ComponentTree } from './tree';

@Component({
  imports: [KIT, ComponentTree],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @if (component(); as part) {
      @if (session.can('components.details:view')) {
        <rm-card [heading]="levels[part.level] | say">
          @if (part.active && session.can('components.details:edit')) {
            <button actions matButton (click)="edit(part)">
              <mat-icon>edit</mat-icon>{{ t.edit }}
            </button>
          }
          <rm-fact [label]="t.serialNumber" [value]="part.serialNumber" />
          <rm-fact [label]="t.manufacturer" [value]="part.manufacturer" />
          <rm-fact [label]="t.initialKm" [value]="part.initialKm | amount: 'km'" />
          <rm-fact [label]="t.initialHours" [value]="part.initialHours | amount: 'h'" />
          <rm-fact [label]="t.description" [value]="part.description" />
        </rm-card>
      }
      <rm-component-tree [holder]="{ parentId: part.id }" [active]="part.active" />
    }
  `,
})
export class OverviewTab extends Screen {
  protected readonly t = t;
  protected readonly levels = LEVEL_NAMES;
  protected readonly component = inject(ComponentPage).component.value;

  protected edit(component: Part): void {
    void this.dialogs.open(ComponentDialog, { component });
  }
}
