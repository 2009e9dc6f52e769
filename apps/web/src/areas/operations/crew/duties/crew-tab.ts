import { ChangeDetectionStrategy, Component } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { LIMITS } from '@remise/contracts';
import { crew, type Duty } from '@remise/contracts/operations/crew';
import type { Run } from '@remise/contracts/operations/runs';
import { KIT, load, queryParam, type Column } from '../../../../kit';
import { Faults } from '../../planning/runs/badges';
import { RunTab } from '../../planning/runs/run-tab';
import { DutyTimePipe } from '../../planning/times/day-names';
import { CandidatesDialog } from './candidates-dialog';
import { DutyDialog } from './duty-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, MatMenuModule, DutyTimePipe, Faults],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './crew-tab.html',
  styles: `
    ul {
      margin: 0;
      padding: 0;
    }
    li {
      display: grid;
      grid-template-columns: minmax(0, 240px) minmax(0, 1fr) auto;
      align-items: center;
      gap: 4px 16px;
      padding: 8px 0;
      border-top: var(--rm-line);
    }
    .buttons {
      display: flex;
    }
    @media (width < 700px) {
      li {
        grid-template-columns: minmax(0, 1fr) auto;
      }
      .who {
        grid-row: 2;
        grid-column: 1 / -1;
      }
    }
  `,
})
export class CrewTab extends RunTab {
  protected readonly t = t;
  protected readonly crew = crew;
  protected readonly inactive = queryParam('inactive', '');
  protected readonly duties = load(crew.list, () => ({
    runId: this.id(),
    inactive: this.inactive() === 'true',
  }));
  protected readonly exported: Column<Duty>[] = [
    { label: t.duties, value: ({ functionName }) => functionName },
    { label: t.name, value: ({ userName }) => userName || t.vacant },
    { label: t.start, value: ({ startTime }) => startTime },
    { label: t.end, value: ({ endTime }) => endTime },
    { label: t.place, value: ({ placeName }) => placeName },
    { label: t.trainee, value: ({ trainee }) => (trainee ? t.yes : t.no) },
    { label: t.remark, value: ({ note }) => note },
  ];
  protected readonly templates = load(crew.templateOptions, () =>
    this.may(crew.applyTemplate) ? { limit: LIMITS.pageRows } : undefined,
  );

  protected edit(run: Run, duty?: Duty): void {
    void this.dialogs.open(DutyDialog, { run, duty });
  }

  protected assign(run: Run, duty: Duty): void {
    void this.dialogs.open(CandidatesDialog, { run, duty, from: 'crew' });
  }

  protected async apply(templateId: string): Promise<void> {
    const before = this.inactive() ? undefined : this.duties.value()?.total;
    const after = await this.feedback.run(
      this.api.call(crew.applyTemplate, { runId: this.id(), templateId }),
    );
    if (after && after.total === before) this.feedback.tell(t.nothingAdded);
  }
}
