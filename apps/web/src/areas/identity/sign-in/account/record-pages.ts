import { ChangeDetectionStrategy, Component } from '@angular/core';
import { qualifications } from '@remise/contracts/identity/qualifications';
import { KIT, load } from '../../../../kit';
import { IdDocumentList } from '../../members/id-documents/id-document-list';
import { CertificateList } from '../../members/qualifications/certificate-list';
import { HeldFunctions } from '../../members/qualifications/held-functions';

@Component({
  imports: [KIT, IdDocumentList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-page><rm-id-document-list /></rm-page>',
})
export class MyIdDocumentsPage {}

@Component({
  imports: [KIT, CertificateList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-page><rm-certificate-list /></rm-page>',
})
export class MyCertificatesPage {}

@Component({
  imports: [KIT, HeldFunctions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: '<rm-page><rm-held-functions class="card" [of]="held" /></rm-page>',
})
export class MyFunctionsPage {
  protected readonly held = load(qualifications.myFunctions, () => ({}));
}
