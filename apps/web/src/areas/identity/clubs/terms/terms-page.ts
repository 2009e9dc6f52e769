import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { formatInstant } from '@remise/contracts';
import { terms, type TermsEntry } from '@remise/contracts/identity/terms';
import { KIT, Screen, listOf, load, type Column } from '../../../../kit';
import { TermsDialog } from './terms-dialog';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can('terms:create')) {
        <button actions matButton="filled" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list [source]="list" [columns]="columns" [link]="link" [empty]="t.empty" />
    </rm-page>
  `,
})
export class TermsPage extends Screen {
  private readonly router = inject(Router);
  private readonly current = load(terms.current, () => ({}));
  protected readonly t = t;
  protected readonly list = listOf(terms.list);
  protected readonly link = ({ id }: { id: string }): string => `/terms/${id}`;
  protected readonly columns: Column<TermsEntry>[] = [
    { label: t.title, sort: 'title', value: ({ title }) => title },
    { label: t.version, value: ({ number }) => number ?? t.draft },
    {
      label: t.publishedAt,
      value: ({ publishedAt }) =>
        publishedAt && formatInstant(publishedAt, this.session.club.timeZone),
    },
    { label: t.accepted, numeric: true, value: ({ number, accepted }) => number && accepted },
  ];

  protected async add(): Promise<void> {
    const draft = await this.dialogs.open(
      TermsDialog,
      this.current.value()?.terms ?? undefined,
      820,
    );
    if (draft) await this.router.navigateByUrl(this.link(draft));
  }
}
