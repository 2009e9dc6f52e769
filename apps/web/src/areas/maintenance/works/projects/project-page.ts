import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { formatDuration } from '@remise/contracts';
import { projects, type Project } from '@remise/contracts/maintenance/projects';
import { PHASES } from '@remise/contracts/maintenance/works';
import { KIT, Screen, load } from '../../../../kit';
import { JobDialog } from '../works/job-dialog';
import { OF_PHASE, periodOf } from '../works/phases';
import { ProjectDialog } from './project-dialog';
import { Schedule } from './schedule';
import { t } from './texts';

@Component({
  imports: [KIT, MatProgressBar, Schedule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="project" />
    @if (project.value(); as project) {
      @let mayEdit = project.active && session.can(projects.update);
      <rm-page back="/projects" [heading]="project.name" [subheading]="project.vehicleName ?? ''">
        <rm-history-button actions [of]="project.id" />
        <rm-lifecycle-button actions [record]="project" [lifecycle]="projects" />
        <div class="cards">
          <rm-card [heading]="t.project">
            @if (mayEdit) {
              <button actions matButton (click)="edit(project)">
                <mat-icon>edit</mat-icon>{{ t.edit }}
              </button>
            }
            <rm-fact [label]="t.lead" [value]="project.lead" />
            <rm-fact [label]="t.period" [value]="periodOf(project.startsOn, project.endsOn)" />
            <rm-fact [label]="t.description" [value]="project.description" />
          </rm-card>
          <rm-card [heading]="t.progress + ': ' + (project.progress | amount: '%')">
            <mat-progress-bar [value]="project.progress" [attr.aria-label]="t.progress" />
            <rm-fact [label]="t.works" [value]="project.closedWorks + ' / ' + project.works" />
            <rm-fact [label]="t.estimate" [value]="formatDuration(project.estimateMinutes)" />
            @if (project.effortMinutes !== undefined) {
              <rm-fact [label]="t.booked" [value]="formatDuration(project.effortMinutes)" />
            }
          </rm-card>
        </div>
        <rm-card [heading]="t.schedule">
          @if (mayEdit && session.can('works.planned:create')) {
            <button actions matButton="tonal" (click)="addJob(project)">
              <mat-icon>add</mat-icon>{{ t.addJob }}
            </button>
          }
          @if (project.works === 0) {
            <rm-empty icon="view_timeline" [text]="t.noWorks" />
          }
          <rm-schedule [works]="works()" />
        </rm-card>
      </rm-page>
    }
  `,
})
export class ProjectPage extends Screen {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly projects = projects;
  protected readonly periodOf = periodOf;
  protected readonly formatDuration = formatDuration;
  protected readonly project = load(projects.get, () => ({ id: this.id() }));

  private readonly lists = PHASES.map((phase) => OF_PHASE[phase].list)
    .filter((list) => this.session.can(list))
    .map((list) => load(list, () => ({ projectId: this.id(), limit: 200 })));
  protected readonly works = computed(() =>
    this.lists.flatMap((list) => list.value()?.items ?? []),
  );

  protected edit(project: Project): void {
    void this.dialogs.open(ProjectDialog, project);
  }

  protected addJob(project: Project): void {
    void this.dialogs.open(JobDialog, { project });
  }
}
