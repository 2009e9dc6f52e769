import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import type { ItemSummary } from '@remise/contracts/archive/items';
import { Session } from '../../../../kit';
import { t } from './texts';

const TONES = { valid: 'good', expired: 'bad', future: 'warn' };

@Component({
  selector: 'rm-validity-badge',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @if (state(); as state) {
      <span class="badge" [class]="tones[state]">{{ t[state] }}</span>
    }
  `,
})
export class ValidityBadge {
  readonly item = input.required<ItemSummary>();

  protected readonly t = t;
  protected readonly tones = TONES;
  private readonly today = inject(Session).today;
  protected readonly state = computed((): keyof typeof TONES | undefined => {
    const { validFrom, validUntil } = this.item();
    if (validUntil && validUntil < this.today) return 'expired';
    if (validFrom && validFrom > this.today) return 'future';
    return validFrom || validUntil ? 'valid' : undefined;
  });
}
