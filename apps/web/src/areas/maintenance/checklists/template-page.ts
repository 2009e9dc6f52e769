import { ChangeDetectionStrategy, Component, inject, input, signal } from '@angular/core';
import { Router } from '@angular/router';
import { formatLimits } from '@remise/contracts/maintenance/checklist-answers';
import {
  POINT_KIND_NAMES,
  TEMPLATE_OWNERS,
  checklistTemplates,
  type ChecklistPoint,
} from '@remise/contracts/maintenance/checklist-templates';
import { KIT, Screen, load, say } from '../../../kit';
import { variantOf } from '../fleet/workshop/address';
import { TemplateEditor } from './template-editor';
import { t } from './texts';

@Component({
  imports: [KIT, TemplateEditor],
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: ':host { display: block; max-width: 980px }',
  template: `
    @let back = '/checklists/' + owner;
    <rm-loading [of]="template" />
    @if (id() === 'new') {
      <rm-page [back]="back" [heading]="t.newTemplate">
        <rm-template-editor [owner]="owner" (closed)="show(owner, $event)" />
      </rm-page>
    } @else if (template.value(); as template) {
      <rm-page
        [back]="back"
        [heading]="template.name"
        [subheading]="t.version | fill: { version: template.version }"
      >
        @if (!isEditing()) {
          <div actions class="row">
            <rm-history-button [of]="template.id" />
            <button matButton (click)="feedback.download(templates.print, { id: id() })">
              <mat-icon>print</mat-icon>{{ t.printBlank }}
            </button>
            @if (session.can(templates.copy)) {
              <button matButton="outlined" (click)="copy()">{{ t.copy }}</button>
            }
            @if (template.active && session.can(templates.update)) {
              <button matButton="filled" (click)="isEditing.set(true)">
                <mat-icon>edit</mat-icon>{{ t.edit }}
              </button>
            }
          </div>
        }
        @if (isEditing()) {
          <rm-template-editor
            [owner]="owner"
            [template]="template"
            (closed)="isEditing.set(false)"
          />
        } @else {
          <p class="prose">{{ template.description }}</p>
          @for (section of template.sections; track $index; let s = $index) {
            <rm-card [heading]="section.title">
              @for (point of section.points; track $index) {
                <div class="row">
                  <span class="muted">{{ s + 1 }}.{{ $index + 1 }}</span>
                  <div class="grow">
                    {{ point.label }}
                    <p class="small muted">{{ point.hint }}</p>
                  </div>
                  <span class="badge">{{ describe(point) }}</span>
                </div>
              }
            </rm-card>
          }
        }
      </rm-page>
    }
  `,
})
export class TemplatePage extends Screen {
  /** `new` for a template that does not exist yet. */
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly owner = variantOf(TEMPLATE_OWNERS);
  protected readonly templates = checklistTemplates[this.owner];
  protected readonly template = load(this.templates.get, () =>
    this.id() === 'new' ? undefined : { id: this.id() },
  );
  protected readonly isEditing = signal(false);
  private readonly router = inject(Router);

  protected describe(point: ChecklistPoint): string {
    const limits = point.kind === 'measurement' && formatLimits(point);
    return [say(POINT_KIND_NAMES[point.kind]), limits, !point.required && t.optional]
      .filter(Boolean)
      .join(' · ');
  }

  protected show(owner: string, id?: string): void {
    void this.router.navigate(id ? ['/checklist-templates', owner, id] : ['/checklists', owner]);
  }

  protected async copy(): Promise<void> {
    const copy = await this.feedback.run(
      this.api.call(this.templates.copy, { id: this.id() }),
      t.saved,
    );
    if (copy) this.show('club', copy.id);
  }
}
