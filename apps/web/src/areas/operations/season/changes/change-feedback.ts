import { Injectable, inject } from '@angular/core';
import { MatSnackBar } from '@angular/material/snack-bar';
import { runChanges, type RunChange } from '@remise/contracts/operations/run-changes';
import { Api, Feedback, Session, filled, say } from '../../../../kit';
import { t } from './texts';

/** Says that a change is made, and takes it back. */
@Injectable({ providedIn: 'root' })
export class ChangeFeedback {
  private readonly api = inject(Api);
  private readonly session = inject(Session);
  private readonly feedback = inject(Feedback);
  private readonly bar = inject(MatSnackBar);

  applied(change: RunChange): void {
    const text = filled(t.applied, { summary: say(change.summary), count: change.runCount });
    const shown = this.bar.open(text, this.session.can(runChanges.undo) ? t.undo : undefined, {
      duration: 10_000,
    });
    shown.onAction().subscribe(() => void this.undo(change));
  }

  async undo({ id }: RunChange): Promise<void> {
    const answer = await this.feedback.run(this.api.call(runChanges.undo, { id }), t.undone);
    const missed = answer?.unreachable.map(({ name, phone }) => `${name} ${phone}`.trim()) ?? [];
    if (missed.length > 0) this.feedback.warn(`${t.undone}. ${t.unreachable} ${missed.join('; ')}`);
  }
}
