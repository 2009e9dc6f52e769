import { NgTemplateOutlet } from '@angular/common';
import { ChangeDetectionStrategy, Component, input, output, type OnInit } from '@angular/core';
import { FormArray, FormControl, FormGroup, type AbstractControl } from '@angular/forms';
import {
  POINT_KIND_NAMES,
  checklistTemplates,
  type ChecklistPoint,
  type ChecklistSection,
  type ChecklistTemplate,
  type TemplateOwner,
} from '@remise/contracts/maintenance/checklist-templates';
import { KIT, Screen, choicesOf, formOf, type FormOf } from '../../../kit';
import { t } from './texts';

type SectionForm = FormGroup<{
  title: FormControl<string>;
  points: FormArray<FormOf<ChecklistPoint>>;
}>;

const BLANK: ChecklistPoint = {
  kind: 'yesNo',
  label: '',
  hint: '',
  required: true,
  unit: '',
  minMilli: null,
  maxMilli: null,
};

const textControl = (value = ''): FormControl<string> =>
  new FormControl(value, { nonNullable: true });

function sectionForm(
  { title, points }: ChecklistSection = { title: '', points: [BLANK] },
): SectionForm {
  return new FormGroup({
    title: textControl(title),
    points: new FormArray(points.map((point) => formOf(point))),
  });
}

@Component({
  selector: 'rm-template-editor',
  imports: [KIT, NgTemplateOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './template-editor.html',
  styles: `
    .point {
      padding-top: 16px;
      border-top: var(--rm-line);
    }
    .line {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 12px;
    }
    .line > * {
      flex: 1 1 130px;
    }
    .line > .long {
      flex: 3 1 240px;
    }
    .line > .tools {
      display: flex;
      flex: none;
      padding-top: 8px;
    }
    rm-check {
      padding-top: 8px;
    }
  `,
})
export class TemplateEditor extends Screen implements OnInit {
  readonly owner = input.required<TemplateOwner>();
  readonly template = input<ChecklistTemplate>();
  /** With the template's id, if it was saved. */
  readonly closed = output<string | undefined>();

  protected readonly t = t;
  protected readonly kinds = choicesOf(POINT_KIND_NAMES);
  protected readonly sections = new FormArray<SectionForm>([]);
  protected readonly form = new FormGroup({
    name: textControl(),
    description: textControl(),
    sections: this.sections,
  });
  /** The version that the editing began with, whatever has been read since. */
  private base?: ChecklistTemplate;

  ngOnInit(): void {
    this.base = this.template();
    this.form.patchValue({
      name: this.base?.name ?? '',
      description: this.base?.description ?? '',
    });
    for (const section of this.base?.sections ?? [undefined])
      this.sections.push(sectionForm(section));
  }

  protected addSection(): void {
    this.sections.push(sectionForm());
  }

  protected addPoint({ controls }: SectionForm): void {
    controls.points.push(formOf(BLANK));
  }

  /** Moves a section or a point to another position, or without one removes it. */
  protected move(list: FormArray<AbstractControl>, from: number, to?: number): void {
    const control = list.at(from);
    list.removeAt(from);
    if (to !== undefined) list.insert(to, control);
    this.form.markAsDirty();
  }

  protected async cancel(): Promise<void> {
    if (this.form.dirty && !(await this.dialogs.confirmDiscard())) return;
    this.form.markAsPristine();
    this.closed.emit(undefined);
  }

  protected readonly save = async (): Promise<void> => {
    const [templates, values] = [checklistTemplates[this.owner()], this.form.getRawValue()];
    const { id } = await this.api.save(templates, this.base, values);
    this.closed.emit(id);
  };
}
