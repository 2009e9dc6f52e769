import { ChangeDetectionStrategy, Component } from '@angular/core';
import { formatInstant } from '@remise/contracts';
import {
  IMPORT_KIND_NAMES,
  imports,
  type Import,
  type ImportKind,
} from '@remise/contracts/data/imports';
import { KIT, Screen, choicesOf, listOf, queryParam, say, type Column } from '../../../../kit';
import { STATE_TONES, t } from './texts';

type Listed = Omit<Import, 'undoing'>;

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can('imports:create')) {
        <a actions matButton="filled" routerLink="/import"
          ><mat-icon>upload</mat-icon>{{ t.add }}</a
        >
      }
      <rm-list [source]="list" [columns]="columns" [link]="link" [empty]="t.empty">
        <rm-filter [label]="t.kind" [param]="kind" [choices]="kinds" />
        <ng-template rmCell="state" [of]="list" let-row>
          <span class="badge" [class]="tones[row.state]">{{ t.states[row.state] }}</span>
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class ResultsPage extends Screen {
  protected readonly t = t;
  protected readonly tones = STATE_TONES;
  protected readonly kinds = choicesOf(IMPORT_KIND_NAMES);
  protected readonly kind = queryParam<ImportKind | ''>('kind', '');
  protected readonly list = listOf(imports.list, () => ({ kind: this.kind() || undefined }));
  protected readonly link = ({ id }: Listed): string => `/imports/${id}`;
  protected readonly columns: Column<Listed>[] = [
    { label: t.file, value: ({ file }) => file.name },
    { label: t.kind, sort: 'kind', value: ({ kind }) => say(IMPORT_KIND_NAMES[kind]) },
    {
      label: t.day,
      sort: 'createdAt',
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
    { label: t.by, minor: true, value: ({ authorName }) => authorName },
    ...(['created', 'changed', 'refused'] as const).map((outcome): Column<Listed> => ({
      label: t.outcomes[outcome],
      numeric: true,
      value: ({ counts }) => counts?.[outcome],
    })),
    { label: t.status, cell: 'state', value: ({ state }) => t.states[state] },
  ];
}
