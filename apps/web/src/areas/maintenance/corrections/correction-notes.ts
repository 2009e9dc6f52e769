import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import {
  CORRECTION_NAMES,
  formatCorrection,
  type Correctable,
} from '@remise/contracts/maintenance/corrections';
import { LANGUAGE, Screen, say } from '../../../kit';

/** A column's text for an entry, marked if that is voided, so that an export says so too. */
export const marked = ({ voided }: Correctable, text: string): string =>
  voided ? `${text} (${say(CORRECTION_NAMES.voided)})` : text;

/** Who corrected or voided an entry, when and why. */
@Component({
  selector: 'rm-correction-notes',
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    @for (note of notes(); track $index) {
      <p class="small" [class]="of().voided && $last ? 'voided' : 'muted'">{{ note }}</p>
    }
  `,
  styles: '.voided { color: var(--rm-bad) }',
})
export class CorrectionNotes extends Screen {
  readonly of = input.required<Correctable>();
  protected readonly notes = computed(() =>
    this.of().corrections.map((one) => formatCorrection(one, LANGUAGE, this.session.club.timeZone)),
  );
}
