import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Standing } from '@remise/contracts/identity/certificates';
import { DISPLAY_KIT } from '../../../../kit/display';
import { STANDING_NAMES } from './texts';

const LOOKS: Record<Standing, { tone: string; icon: string }> = {
  valid: { tone: 'good', icon: 'check' },
  expiring: { tone: 'warn', icon: 'schedule' },
  expired: { tone: 'bad', icon: 'close' },
  missing: { tone: 'bad', icon: 'remove' },
};

@Component({
  selector: 'rm-standing',
  imports: [DISPLAY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @let look = looks[standing()];
    <span class="badge" [class]="look.tone"
      ><mat-icon>{{ look.icon }}</mat-icon
      >{{ names[standing()] | say }}</span
    >
  `,
  styles: 'span { white-space: nowrap }',
})
export class StandingBadge {
  readonly standing = input.required<Standing>();
  protected readonly looks = LOOKS;
  protected readonly names = STANDING_NAMES;
}
