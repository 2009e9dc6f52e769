import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { KIT } from '../../../../kit';
import { IdDocumentList } from '../id-documents/id-document-list';
import { CertificateList } from '../qualifications/certificate-list';
import { t } from './texts';
import { UserPage } from './user-page';

@Component({
  imports: [KIT, IdDocumentList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (page.showsRecords()) {
      <rm-id-document-list [userId]="page.id()" [isOpen]="page.keepsRecords()" />
    } @else {
      <rm-empty icon="lock" [text]="t.hidden" />
    }
  `,
})
export class IdDocumentsTab {
  protected readonly t = t;
  protected readonly page = inject(UserPage);
}

@Component({
  imports: [KIT, CertificateList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (page.showsRecords()) {
      <rm-certificate-list [userId]="page.id()" [isOpen]="page.keepsRecords()" />
    } @else {
      <rm-empty icon="lock" [text]="t.hidden" />
    }
  `,
})
export class CertificatesTab {
  protected readonly t = t;
  protected readonly page = inject(UserPage);
}
