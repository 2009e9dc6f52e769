import { ChangeDetectionStrategy, Component } from '@angular/core';
import { system, type Modes } from '@remise/contracts/identity/system';
import { KIT, Screen, load } from '../../../../kit';
import { InstallationStatus } from './installation-status';
import { ModeDialog } from './mode-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, InstallationStatus],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      <rm-loading [of]="modes" />
      <div class="cards">
        @if (modes.value(); as modes) {
          @for (level of levels; track level) {
            <rm-card [heading]="t[level]">
              @if (session.can('system:edit')) {
                <button actions matButton (click)="edit(level, modes)">
                  <mat-icon>edit</mat-icon>{{ t.edit }}
                </button>
              }
              <rm-fact [label]="t.banner" [value]="modes[level].banner" />
              <rm-fact [label]="t.readOnly" [value]="modes[level].readOnly ? t.yes : t.no" />
            </rm-card>
          }
        }
        <rm-card [heading]="t.export">
          <a actions matButton download [href]="exportUrl"
            ><mat-icon>download</mat-icon>{{ t.download }}</a
          >
          <p class="muted">{{ t.exportHelp }}</p>
        </rm-card>
      </div>
      @if (session.can('superadmin')) {
        <rm-installation-status />
      }
    </rm-page>
  `,
})
export class SystemPage extends Screen {
  protected readonly t = t;
  protected readonly levels: (keyof Modes)[] = this.session.can('superadmin')
    ? ['club', 'installation']
    : ['club'];
  protected readonly modes = load(system.modes, () => ({}));
  protected readonly exportUrl = this.api.url(system.exportClub, {});

  protected edit(level: keyof Modes, modes: Modes): void {
    void this.dialogs.open(ModeDialog, { level, mode: modes[level] });
  }
}
