import { ChangeDetectionStrategy, Component, inject, signal } from '@angular/core';
import { MatDialogModule, MatDialogRef } from '@angular/material/dialog';
import { MatInputModule } from '@angular/material/input';
import { formatMinutes } from '@remise/contracts';
import { crew } from '@remise/contracts/operations/crew';
import { roster, type BoardDuty } from '@remise/contracts/operations/roster';
import { KIT, Screen, dialogData, load, problemOf, sentenceOf, versionOf } from '../../../../kit';
import { FIELD_LOOK } from '../../../../kit/fields/field';
import { SpanPipe, WeekdayPipe } from '../../planning/times/day-names';
import { t } from './texts';

/** Puts someone on a duty, under the right of the page that it was opened from. */
@Component({
  imports: [KIT, MatDialogModule, MatInputModule, SpanPipe, WeekdayPipe],
  providers: [FIELD_LOOK],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './candidates-dialog.html',
  styles: `
    mat-form-field {
      width: 100%;
      margin: 12px 0 8px;
    }
    .candidate {
      display: block;
      width: 100%;
      padding: 10px 8px;
      border: 0;
      border-bottom: var(--rm-line);
      background: none;
      color: var(--mat-sys-on-surface);
      font: inherit;
      text-align: left;
    }
    .candidate:enabled {
      cursor: pointer;
    }
    .candidate:enabled:hover {
      background: var(--mat-sys-surface-container-high);
    }
    .candidate:disabled strong {
      color: var(--rm-muted);
    }
    strong {
      margin-right: auto;
    }
    .remark {
      display: block;
      color: var(--rm-warn);
    }
    .remark.bad {
      color: var(--rm-bad);
    }
    .note {
      margin: 8px 24px 0;
    }
  `,
})
export class CandidatesDialog extends Screen {
  readonly data = dialogData<{
    duty: Omit<BoardDuty, 'untold'>;
    run: { title: string; day: string };
    from: 'crew' | 'roster';
  }>();
  protected readonly t = t;
  protected readonly hours = formatMinutes;
  protected readonly q = signal('');
  protected readonly refusal = signal('');
  protected readonly isBusy = signal(false);
  protected readonly candidates =
    this.data.from === 'crew'
      ? load(crew.candidates, () => ({
          runId: this.data.duty.runId,
          id: this.data.duty.id,
          q: this.q(),
        }))
      : load(roster.candidates, () => ({ id: this.data.duty.id, q: this.q() }));
  private readonly dialog = inject(MatDialogRef);

  protected async assign(userId: string | null): Promise<void> {
    const { duty, from } = this.data;
    const assignment = { ...versionOf(duty), userId };
    this.isBusy.set(true);
    try {
      await (from === 'crew'
        ? this.api.call(crew.update, { ...assignment, runId: duty.runId })
        : this.api.call(roster.assign, { assignments: [assignment] }));
      this.dialog.close();
    } catch (error) {
      this.refusal.set(sentenceOf(problemOf(error)));
      this.isBusy.set(false);
    }
  }
}
