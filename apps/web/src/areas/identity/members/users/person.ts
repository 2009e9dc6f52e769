import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import type { User } from '@remise/contracts/identity/users';
import { KIT, none, type FormOf } from '../../../../kit';
import { t } from './texts';

/** The fields that both an admin and the person themselves edit. */
export const BLANK_PERSON = {
  firstName: '',
  lastName: '',
  email: '',
  bornOn: none<string>(),
  mobile: '',
  phone: '',
  street: '',
  postcode: '',
  town: '',
  country: '',
  emergencyContact: '',
};

@Component({
  selector: 'rm-person-fields',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'wide fields' },
  template: `
    @let c = controls();
    <rm-text required [control]="c.firstName" [label]="t.firstName" />
    <rm-text required [control]="c.lastName" [label]="t.lastName" />
    <rm-text type="email" [control]="c.email" [label]="t.email" />
    <rm-day [control]="c.bornOn" [label]="t.bornOn" />
    <rm-text type="tel" [control]="c.mobile" [label]="t.mobile" />
    <rm-text type="tel" [control]="c.phone" [label]="t.phone" />
    <rm-text [control]="c.street" [label]="t.street" />
    <rm-text [control]="c.country" [label]="t.country" />
    <rm-text [control]="c.postcode" [label]="t.postcode" />
    <rm-text [control]="c.town" [label]="t.town" />
    <rm-text class="wide" [control]="c.emergencyContact" [label]="t.emergencyContact" />
  `,
})
export class PersonFields {
  readonly controls = input.required<FormOf<typeof BLANK_PERSON>['controls']>();
  protected readonly t = t;
}

@Component({
  selector: 'rm-person-facts',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  template: `
    @let p = person();
    <rm-fact [label]="t.name" [value]="p.firstName + ' ' + p.lastName" />
    <rm-fact [label]="t.email" [value]="p.email" />
    <rm-fact [label]="t.mobile" [value]="p.mobile" />
    <rm-fact [label]="t.phone" [value]="p.phone" />
    <rm-fact [label]="t.address" [value]="address()" />
    <rm-fact [label]="t.bornOn" [value]="p.bornOn | day" />
    <rm-fact [label]="t.emergencyContact" [value]="p.emergencyContact" />
    <rm-fact [label]="t.memberNumber" [value]="p.memberNumber" />
    <rm-fact [label]="t.joinedOn" [value]="p.joinedOn | day" />
  `,
})
export class PersonFacts {
  readonly person = input.required<Partial<User>>();
  protected readonly t = t;
  protected readonly address = computed(() => {
    const { street, postcode = '', town = '', country } = this.person();
    return [street, `${postcode} ${town}`.trim(), country].filter(Boolean).join('\n');
  });
}
