import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { IdDocumentList } from '../id-documents/id-document-list';
import { CertificateList } from '../qualifications/certificate-list';
import { UserPage } from './user-page';

@Component({
  imports: [IdDocumentList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-id-document-list [userId]="page.id()" [isOpen]="page.keepsRecords()" />',
})
export class IdDocumentsTab {
  protected readonly page = inject(UserPage);
}

@Component({
  imports: [CertificateList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-certificate-list [userId]="page.id()" [isOpen]="page.keepsRecords()" />',
})
export class CertificatesTab {
  protected readonly page = inject(UserPage);
}
