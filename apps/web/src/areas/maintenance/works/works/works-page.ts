import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { Router } from '@angular/router';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { PHASES, WORK_KIND_NAMES, type WorkKind } from '@remise/contracts/maintenance/works';
import { KIT, Screen, load, listOf, queryParam, choicesOf } from '../../../../kit';
import { chosen, variantOf } from '../../fleet/workshop/address';
import { JobDialog } from './job-dialog';
import { OF_PHASE, linkTo } from './phases';
import { t } from './texts';
import { WorkList } from './work-list';

@Component({
  imports: [KIT, WorkList],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (phase === 'open' && session.can('works.open:create')) {
        <a actions matButton="filled" routerLink="/works/report"
          ><mat-icon>report_problem</mat-icon>{{ t.report }}</a
        >
      } @else if (phase === 'planned' && session.can('works.planned:create')) {
        <button actions matButton="filled" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.addJob }}
        </button>
      }
      <rm-work-list [phase]="phase" [source]="list">
        @if (vehicles.value(); as page) {
          <rm-filter [label]="t.vehicle" [param]="vehicle" [choices]="page.items" />
        }
        <rm-filter [label]="t.kind" [param]="kind" [choices]="kinds" />
        @if (statuses.value()?.total) {
          <rm-filter [label]="t.status" [param]="status" [choices]="statuses.value()?.items" />
        }
        @if (phase !== 'open') {
          <rm-toggle [param]="mine" [label]="t.mine" />
        }
      </rm-work-list>
    </rm-page>
  `,
})
export class WorksPage extends Screen {
  private readonly router = inject(Router);
  protected readonly t = t;
  protected readonly phase = variantOf(PHASES);
  protected readonly kinds = choicesOf(WORK_KIND_NAMES);
  protected readonly kind = queryParam<WorkKind | ''>('kind', '');
  protected readonly vehicle = queryParam('vehicle', '');
  protected readonly status = queryParam('status', '');
  protected readonly mine = queryParam('mine', '');
  protected readonly vehicles = load(pickers.defectVehicles, () =>
    this.session.can(pickers.defectVehicles) ? { limit: 200 } : undefined,
  );
  protected readonly statuses = load(pickers.statuses, () =>
    this.session.can(pickers.statuses) ? { phase: this.phase } : undefined,
  );
  protected readonly list = listOf(OF_PHASE[this.phase].list, () => ({
    kind: chosen(this.kind),
    vehicleId: chosen(this.vehicle),
    statusId: chosen(this.status),
    mine: this.mine() ? true : undefined,
  }));

  protected async add(): Promise<void> {
    const work = await this.dialogs.open(JobDialog, {});
    if (work) await this.router.navigateByUrl(linkTo(work));
  }
}
