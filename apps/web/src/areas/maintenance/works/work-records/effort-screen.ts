import { formatDuration } from '@remise/contracts';
import { effort, type Effort } from '@remise/contracts/maintenance/work-records';
import { Screen, versionOf } from '../../../../kit';
import { EffortDialog } from './effort-dialog';
import { t } from './texts';

/** What a work's card and the list of all hours share. */
export abstract class EffortScreen extends Screen {
  protected readonly t = t;
  protected readonly effort = effort;
  protected readonly formatDuration = formatDuration;

  /** E corrects one's own hours, and C anyone's. */
  protected mayCorrect({ userId, active }: Effort): boolean {
    const isOwn = userId === this.session.membership.userId;
    return active && this.session.can(isOwn ? 'works.effort:edit' : 'works.effort:create');
  }

  protected readonly correct = (entry: Effort): void => this.open(entry.workId, entry);

  protected readonly voidBy = (entry: Effort, reason: string): Promise<Effort> =>
    this.api.call(effort.void, { ...versionOf(entry), reason });

  protected open(workId: string, entry?: Effort): void {
    void this.dialogs.open(EffortDialog, { workId, entry });
  }
}
