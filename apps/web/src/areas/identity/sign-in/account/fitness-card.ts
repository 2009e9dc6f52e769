import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { qualifications } from '@remise/contracts/identity/qualifications';
import { DISPLAY_KIT, Session, load } from '../../../../kit/display';
import { HeldFunctions } from '../../members/qualifications/held-functions';
import { t } from './texts';

/** Appears on the start page only while a certificate for one of one's functions needs attention. */
@Component({
  imports: [DISPLAY_KIT, HeldFunctions],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[hidden]': '!isUrgent()' },
  template: `
    <rm-card [heading]="t.needsAttention">
      <a actions matButton routerLink="/account/certificates">{{ t.myCertificates }}</a>
      <rm-held-functions [of]="held" />
    </rm-card>
  `,
})
export class FitnessCard {
  protected readonly session = inject(Session);
  protected readonly t = t;
  protected readonly held = load(qualifications.myFunctions, () =>
    this.session.membership.userId && this.session.can(qualifications.myFunctions) ? {} : undefined,
  );
  protected readonly isUrgent = computed(() =>
    this.held.value()?.some(({ assessment }) => assessment && assessment.standing !== 'valid'),
  );
}
