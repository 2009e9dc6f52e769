import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import {
  idDocuments,
  myIdDocuments,
  ID_KIND_NAMES,
  type IdDocument,
} from '@remise/contracts/identity/id-documents';
import { KIT, Screen, listOf, say, type Column } from '../../../../kit';
import { IdDocumentDialog } from './id-document-dialog';
import { t } from './texts';

/** A user's ID documents; without `userId`, one's own. */
@Component({
  selector: 'rm-id-document-list',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let list = userId() ? theirs : mine;
    @let mayEdit = isOpen() && session.can(operations().update);
    <rm-list
      [source]="list"
      [columns]="columns"
      [empty]="t.empty"
      [lifecycle]="userId() ? idDocuments : undefined"
      [open]="mayEdit ? edit : undefined"
    >
      @if (mayEdit) {
        <button matButton="tonal" (click)="edit()"><mat-icon>add</mat-icon>{{ t.add }}</button>
      }
      <ng-template rmCell="expiry" [of]="list" let-document>
        {{ document.expiresOn | day }}
        @if (document.expiresOn && document.expiresOn < session.today) {
          <span class="badge bad">{{ t.expired }}</span>
        }
      </ng-template>
      <ng-template rmCell="scan" [of]="list" let-document>
        @if (document.scan) {
          <a
            class="link"
            target="_blank"
            [href]="api.url(operations().scan, { id: document.id })"
            >{{ document.scan.name }}</a
          >
        }
      </ng-template>
    </rm-list>
  `,
})
export class IdDocumentList extends Screen {
  readonly userId = input<string>();
  /** Whether the holder's records may be changed by someone who has the right. */
  readonly isOpen = input(true);

  protected readonly t = t;
  protected readonly idDocuments = idDocuments;
  protected readonly operations = computed(() => (this.userId() ? idDocuments : myIdDocuments));
  protected readonly theirs = listOf(idDocuments.list, () =>
    this.userId() ? { userId: this.userId() } : undefined,
  );
  protected readonly mine = listOf(myIdDocuments.list, () => (this.userId() ? undefined : {}));
  protected readonly columns: Column<IdDocument>[] = [
    { label: t.kind, value: ({ kind }) => say(ID_KIND_NAMES[kind]) },
    { label: t.number, value: ({ number }) => number },
    { label: t.issuer, minor: true, value: ({ issuer }) => issuer },
    {
      label: t.expiresOn,
      sort: 'expiresOn',
      cell: 'expiry',
      value: ({ expiresOn }) => expiresOn && formatDay(expiresOn),
    },
    { label: t.scan, cell: 'scan', value: ({ scan }) => scan?.name },
  ];

  protected readonly edit = (document?: IdDocument): Promise<unknown> =>
    this.dialogs.open(IdDocumentDialog, { userId: this.userId(), document });
}
