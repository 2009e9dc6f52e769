import { ChangeDetectionStrategy, Component, computed } from '@angular/core';
import { roster, type BoardDuty, type BoardRun } from '@remise/contracts/operations/roster';
import { KIT, Screen, filled, load, queryParam } from '../../../../kit';
import { reportSent } from '../../../identity/messaging/report-sent';
import { CandidatesDialog } from '../../crew/duties/candidates-dialog';
import { RunStatusBadge, VerdictBadge } from '../../planning/runs/badges';
import { SpanPipe, WeekdayPipe } from '../../planning/times/day-names';
import { MonthSwitch, monthParam } from '../../planning/times/month';
import { MailDialog } from './mail-dialog';
import { ProposalDialog } from './proposal-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, MonthSwitch, RunStatusBadge, VerdictBadge, SpanPipe, WeekdayPipe],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './board-page.html',
  styleUrl: './board-page.scss',
})
export class BoardPage extends Screen {
  protected readonly t = t;
  protected readonly roster = roster;
  protected readonly month = monthParam();
  protected readonly onlyVacant = queryParam('vacant', '');
  protected readonly board = load(roster.board, () => this.month.period());
  protected readonly vacancies = computed(() =>
    (this.board.value()?.runs ?? []).reduce(
      (count, run) => count + (run.status === 'closed' ? 0 : run.vacancies),
      0,
    ),
  );
  protected readonly rows = computed(() => {
    const { runs = [], functions = [] } = this.board.value() ?? {};
    return runs
      .filter(({ vacancies }) => vacancies > 0 || !this.onlyVacant())
      .map((run) => ({
        run,
        cells: functions.map(({ id, name }) => ({
          name,
          duties: run.duties.filter(({ functionId }) => functionId === id),
        })),
      }));
  });

  protected toneOf({ faults, userId }: BoardDuty): string {
    if (faults.some(({ blocking }) => blocking)) return userId ? 'bad' : 'bad vacant';
    if (faults.length > 0) return 'warn';
    return userId ? 'filled' : 'vacant';
  }

  protected assign(run: BoardRun, duty: BoardDuty): void {
    void this.dialogs.open(CandidatesDialog, { run, duty, from: 'roster' });
  }

  protected async propose(): Promise<void> {
    const proposal = await this.feedback.run(this.api.call(roster.propose, this.month.period()));
    const saved = proposal && (await this.dialogs.open(ProposalDialog, proposal.items, 720));
    if (saved) this.feedback.tell(filled(t.accepted, { count: saved.assigned }));
  }

  protected async mail(): Promise<void> {
    const sent = await this.dialogs.open(MailDialog, this.month.period());
    if (sent) reportSent(this.feedback, filled(t.recipients, { count: sent.recipients }), sent);
  }
}
