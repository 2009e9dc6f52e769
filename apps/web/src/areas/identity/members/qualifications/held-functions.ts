import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { HeldFunction } from '@remise/contracts/identity/qualifications';
import { DISPLAY_KIT, type Loaded } from '../../../../kit/display';
import { StandingBadge } from './standing-badge';
import { t } from './texts';

/** Someone's functions, each with the certificate that runs out first. */
@Component({
  selector: 'rm-held-functions',
  imports: [DISPLAY_KIT, StandingBadge],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack tight' },
  template: `
    <rm-loading [of]="of()" />
    @for (held of of().value(); track held.id) {
      <div class="row">
        <strong>{{ held.name }}</strong>
        @if (held.assessment; as assessment) {
          <rm-standing [standing]="assessment.standing" />
          <span class="muted small"
            >{{ assessment.certificate }}{{ assessment.until ? ', ' : ''
            }}{{ assessment.until | day }}</span
          >
          @for (name of held.lacking; track name) {
            @if (name !== assessment.certificate) {
              <span class="muted small">· {{ name }}</span>
            }
          }
        } @else if (!held.needsCertificates) {
          <span class="muted small">{{ t.needsNothing }}</span>
        }
      </div>
    }
    @if (of().value()?.length === 0) {
      <rm-empty icon="badge" [text]="t.noneHeld" />
    }
  `,
  styles: 'strong { min-width: 130px; font-weight: 500 }',
})
export class HeldFunctions {
  readonly of = input.required<Loaded<HeldFunction[]>>();
  protected readonly t = t;
}
