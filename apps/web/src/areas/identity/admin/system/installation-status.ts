import { ChangeDetectionStrategy, Component } from '@angular/core';
import { system, type ClubStorage } from '@remise/contracts/identity/system';
import { KIT, Screen, amount, fileSize, listOf, load, type Column } from '../../../../kit';
import { Failures } from './failures';
import { t } from './texts';

@Component({
  selector: 'rm-installation-status',
  imports: [KIT, Failures],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    <rm-loading [of]="status" />
    @if (status.value(); as state) {
      <rm-card [heading]="t.services">
        <button actions matButton (click)="status.reload()">
          <mat-icon>refresh</mat-icon>{{ t.refresh }}
        </button>
        <div class="scrolls" tabindex="0">
          <table class="table">
            <thead>
              <tr>
                <th>{{ t.service }}</th>
                <th>{{ t.status }}</th>
                <th>{{ t.version }}</th>
                <th class="numeric">{{ t.events }}</th>
                <th class="numeric">{{ t.jobs }}</th>
              </tr>
            </thead>
            <tbody>
              @for (service of state.services; track service.name) {
                @let facts = service.status;
                <tr>
                  <td>{{ t[service.name] }}</td>
                  <td>
                    <span class="badge" [class]="facts ? 'good' : 'bad'">{{
                      facts ? t.up : t.down
                    }}</span>
                  </td>
                  <td>{{ facts?.version }}</td>
                  <td class="numeric">
                    {{ facts && facts.unpublishedEvents + facts.unhandledEvents }}
                  </td>
                  <td class="numeric">{{ facts?.waitingJobs }}</td>
                </tr>
              }
            </tbody>
          </table>
        </div>
      </rm-card>
      <rm-failures [status]="state" />
      <rm-card [heading]="t.backups">
        @for (backup of state.backups; track backup.at) {
          <div>
            <span class="badge" [class]="backup.error ? 'bad' : 'good'">{{
              backup.error ? t.failed : t.succeeded
            }}</span>
            {{ backup.at | instant }}
            <p class="muted small">{{ backup.error || backup.place }}</p>
          </div>
        } @empty {
          <p class="note warn">{{ t.noBackup }}</p>
        }
      </rm-card>
    }
    <h2>{{ t.storage }}</h2>
    <rm-list [source]="storage" [columns]="columns" [empty]="t.noClubs" />
  `,
})
export class InstallationStatus extends Screen {
  protected readonly t = t;
  protected readonly status = load(system.status, () => ({}));
  protected readonly storage = listOf(system.storage);
  protected readonly columns: Column<ClubStorage>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.records, numeric: true, value: ({ records }) => amount(records) },
    { label: t.files, numeric: true, value: ({ fileBytes }) => fileSize(fileBytes) },
  ];
}
