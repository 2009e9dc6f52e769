import { ChangeDetectionStrategy, Component } from '@angular/core';
import { configurations, type Configuration } from '@remise/contracts/maintenance/configurations';
import { KIT, Screen, listOf, type Column } from '../../../../kit';
import { ConfigurationDialog } from './configuration-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(configurations.create)) {
        <button actions matButton="filled" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [link]="link"
        [lifecycle]="configurations"
        [empty]="t.empty"
      />
    </rm-page>
  `,
})
export class ConfigurationsPage extends Screen {
  protected readonly t = t;
  protected readonly configurations = configurations;
  protected readonly list = listOf(configurations.list);
  protected readonly link = ({ id }: Configuration): string => `/configurations/${id}`;
  protected readonly columns: Column<Configuration>[] = [
    { label: t.name, sort: 'name', value: ({ name }) => name },
    { label: t.description, minor: true, value: ({ description }) => description },
    { label: t.size, sort: 'size', numeric: true, value: ({ size }) => size },
  ];

  protected add(): void {
    void this.dialogs.open(ConfigurationDialog, {}, 760);
  }
}
