import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatDay } from '@remise/contracts';
import { certificates, type Certificate } from '@remise/contracts/identity/certificates';
import { KIT, Screen, listOf, say, type Column } from '../../../../kit';
import { CertificateDialog } from './certificate-dialog';
import { StandingBadge } from './standing-badge';
import { STANDING_NAMES, t } from './texts';

function standingOf({ standing, renewed }: Certificate): string {
  if (standing === 'missing') return t.notYet;
  return renewed ? t.renewed : say(STANDING_NAMES[standing]);
}

/** A user's certificates; without `userId`, one's own. */
@Component({
  selector: 'rm-certificate-list',
  imports: [KIT, StandingBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let list = userId() ? theirs : mine;
    <rm-list
      [source]="list"
      [columns]="columns"
      [empty]="t.noCertificates"
      [lifecycle]="userId() ? certificates : undefined"
      [open]="isOpen() && session.can(certificates.update) ? edit : undefined"
    >
      @if (isOpen() && session.can(certificates.create)) {
        <button matButton="tonal" (click)="edit()">
          <mat-icon>add</mat-icon>{{ t.addCertificate }}
        </button>
      }
      <ng-template rmCell="standing" [of]="list" let-certificate>
        @if (certificate.standing === 'missing' || certificate.renewed) {
          <span class="badge">{{ standingOf(certificate) }}</span>
        } @else {
          <rm-standing [standing]="certificate.standing" />
        }
      </ng-template>
    </rm-list>
  `,
})
export class CertificateList extends Screen {
  readonly userId = input('');
  /** Whether the holder's records may be changed by someone who has the right. */
  readonly isOpen = input(false);

  protected readonly t = t;
  protected readonly standingOf = standingOf;
  protected readonly certificates = certificates;
  protected readonly theirs = listOf(certificates.list, () =>
    this.userId() ? { userId: this.userId() } : undefined,
  );
  protected readonly mine = listOf(certificates.mine, () => (this.userId() ? undefined : {}));
  protected readonly columns: Column<Certificate>[] = [
    { label: t.certificate, sort: 'typeName', value: ({ typeName }) => typeName },
    {
      label: t.status,
      cell: 'standing',
      value: standingOf,
    },
    {
      label: t.issuedOn,
      sort: 'issuedOn',
      minor: true,
      value: ({ issuedOn }) => formatDay(issuedOn),
    },
    {
      label: t.expiresOn,
      sort: 'expiresOn',
      value: ({ expiresOn }) => (expiresOn ? formatDay(expiresOn) : t.unlimited),
    },
    { label: t.number, value: ({ number }) => number },
    { label: t.remark, value: ({ note }) => note },
  ];

  protected readonly edit = (certificate?: Certificate): Promise<unknown> =>
    this.dialogs.open(CertificateDialog, { userId: this.userId(), certificate });
}
