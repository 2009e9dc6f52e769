import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { Router } from '@angular/router';
import { projects, type Project } from '@remise/contracts/maintenance/projects';
import { KIT, Screen, listOf, type Column } from '../../../../kit';
import { periodOf } from '../works/phases';
import { ProjectDialog } from './project-dialog';
import { t } from './texts';

@Component({
  imports: [KIT, MatProgressBar],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-page>
      @if (session.can(projects.create)) {
        <button actions matButton="filled" (click)="add()">
          <mat-icon>add</mat-icon>{{ t.add }}
        </button>
      }
      <rm-list
        [source]="list"
        [columns]="columns"
        [link]="link"
        [lifecycle]="projects"
        [empty]="t.empty"
      >
        <ng-template rmCell="progress" [of]="list" let-project>
          {{ project.progress | amount: '%' }}
          <mat-progress-bar
            class="not-on-phone"
            [value]="project.progress"
            [attr.aria-label]="t.progress"
          />
        </ng-template>
      </rm-list>
    </rm-page>
  `,
})
export class ProjectsPage extends Screen {
  private readonly router = inject(Router);
  protected readonly t = t;
  protected readonly projects = projects;
  protected readonly list = listOf(projects.list);
  protected readonly link = ({ id }: Project): string => `/projects/${id}`;
  protected readonly columns: Column<Project>[] = [
    { label: t.project, sort: 'name', value: ({ name }) => name },
    { label: t.vehicle, value: ({ vehicleName }) => vehicleName },
    {
      label: t.period,
      sort: 'startsOn',
      value: ({ startsOn, endsOn }) => periodOf(startsOn, endsOn),
    },
    { label: t.lead, minor: true, value: ({ lead }) => lead },
    { label: t.progress, sort: 'progress', cell: 'progress', value: ({ progress }) => progress },
  ];

  protected async add(): Promise<void> {
    const project = await this.dialogs.open(ProjectDialog, undefined);
    if (project) await this.router.navigateByUrl(this.link(project));
  }
}
