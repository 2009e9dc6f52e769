import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Router } from '@angular/router';
import {
  configurations,
  type ConfigurationOutline,
} from '@remise/contracts/maintenance/configurations';
import { LEVEL_NAMES } from '@remise/contracts/maintenance/templates';
import { KIT, Screen, load } from '../../../../kit';
import { LEVEL_ICONS } from '../components/level-icons';
import { ApplyDialog } from './apply-dialog';
import { ConfigurationDialog } from './configuration-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="outline" />
    @if (outline.value(); as outline) {
      <rm-page back="/configurations" [heading]="outline.name" [subheading]="outline.description">
        <ng-container actions>
          <rm-history-button [of]="outline.id" />
          <rm-lifecycle-button [record]="outline" [lifecycle]="configurations" />
          @if (session.can(configurations.create)) {
            <button matButton (click)="edit(outline, true)">
              <mat-icon>content_copy</mat-icon>{{ t.copy }}
            </button>
          }
          @if (outline.active && session.can(configurations.apply)) {
            <button matButton="filled" (click)="apply()">{{ t.apply }}</button>
          }
        </ng-container>
        <rm-card [heading]="t.outline">
          @if (outline.active && session.can(configurations.update)) {
            <button actions matButton (click)="edit(outline)">
              <mat-icon>edit</mat-icon>{{ t.edit }}
            </button>
          }
          @for (node of outline.nodes; track $index) {
            <div class="row" [style.margin-left.px]="node.depth * 24">
              <mat-icon class="muted">{{ icons[node.level] }}</mat-icon>
              <strong>{{ node.quantity }} × {{ node.name }}</strong>
              <span class="muted small"
                >{{ levels[node.level] | say }}
                {{ node.name === node.templateName ? '' : '· ' + node.templateName }}</span
              >
            </div>
          } @empty {
            <rm-empty icon="account_tree" [text]="t.noLines" />
          }
        </rm-card>
      </rm-page>
    }
  `,
})
export class ConfigurationPage extends Screen {
  readonly id = input.required<string>();
  private readonly router = inject(Router);
  protected readonly t = t;
  protected readonly configurations = configurations;
  protected readonly icons = LEVEL_ICONS;
  protected readonly levels = LEVEL_NAMES;
  protected readonly outline = load(configurations.get, () => ({ id: this.id() }));

  protected async edit(source: ConfigurationOutline, isCopy = false): Promise<void> {
    const saved = await this.dialogs.open(ConfigurationDialog, { source, isCopy }, 760);
    if (saved && isCopy) await this.router.navigate(['/configurations', saved.id]);
  }

  protected async apply(): Promise<void> {
    const vehicleId = await this.dialogs.open(ApplyDialog, { id: this.id() });
    if (vehicleId) await this.router.navigate(['/vehicles', vehicleId, 'components']);
  }
}
