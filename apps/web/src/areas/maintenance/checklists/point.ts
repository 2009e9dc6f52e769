import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  input,
  signal,
  untracked,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import type { Attachment } from '@remise/contracts/files/attachments';
import {
  CHOICE_NAMES,
  formatLimits,
  formatMeasure,
  isFinding,
  type AnswerChoice,
  type Entry,
} from '@remise/contracts/maintenance/checklist-answers';
import {
  checklistPhotos,
  checklists,
  type Checklist,
} from '@remise/contracts/maintenance/checklists';
import { KIT, Screen, choicesOf, formOf, none, say, type SendFile } from '../../../kit';
import { DefectDialog } from './defect-dialog';
import { Draft } from './draft';
import { t } from './texts';

@Component({
  selector: 'rm-checklist-point',
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'stack',
    role: 'group',
    '[attr.aria-label]': 'entry().label',
    '(focusout)': 'draft.flush()',
    '(window:online)': 'draft.flush()',
  },
  templateUrl: './point.html',
  styles: `
    :host {
      padding-top: 14px;
      border-top: var(--rm-line);
    }
    .label {
      display: flex;
      align-items: start;
      gap: 8px;
    }
    .label .buttons {
      margin: -8px -8px -8px auto;
      white-space: nowrap;
    }
    .choices {
      display: grid;
      grid-template-columns: repeat(3, 1fr);
      gap: 8px;
    }
    .choices button {
      min-height: 48px;
      padding: 0 8px;
    }
    .note {
      flex-wrap: wrap;
      justify-content: space-between;
    }
    img {
      display: block;
      height: 110px;
      max-width: 100%;
      border-radius: 8px;
      object-fit: cover;
    }
  `,
})
export class PointAnswer extends Screen {
  readonly checklist = input.required<Checklist>();
  readonly entry = input.required<Entry>();
  readonly photos = input.required<readonly Attachment[]>();
  readonly editable = input.required<boolean>();
  readonly draft = new Draft(
    formOf({ choice: none<AnswerChoice>(), valueMilli: none<number>(), text: '', note: '' }),
    (values) =>
      this.api.call(checklists.answer, {
        ...values,
        id: this.checklist().id,
        point: this.entry().number,
      }),
  );

  protected readonly t = t;
  protected readonly choices = choicesOf(CHOICE_NAMES);
  protected readonly files = checklistPhotos.operations;
  protected readonly wantsNote = signal(false);
  protected readonly typed = toSignal(this.draft.form.valueChanges);
  protected readonly limits = computed(() =>
    this.entry().kind === 'measurement' ? formatLimits(this.entry()) : '',
  );
  protected readonly isFinding = computed(() =>
    isFinding({ ...this.entry(), answer: { ...this.entry().answer, ...this.typed() } }),
  );
  protected readonly defect = computed(() =>
    this.checklist().defects.find(({ point }) => point === this.entry().number),
  );
  protected readonly ownPhotos = computed(() =>
    this.photos().filter(({ caption }) => caption === this.entry().number),
  );
  protected readonly given = computed(() => {
    const { answer, unit } = this.entry();
    if (answer.choice) return say(CHOICE_NAMES[answer.choice]);
    return answer.valueMilli === null ? answer.text : formatMeasure(answer.valueMilli, unit);
  });

  constructor() {
    super();
    effect(() => {
      const { answer } = this.entry();
      untracked(() => this.draft.follow(answer));
    });
  }

  protected readonly sendPhoto: SendFile = (file, progress) =>
    this.api.upload(
      this.files.add,
      { ownerId: this.checklist().id, caption: this.entry().number },
      file,
      progress,
    );

  /** Choosing the same again changes nothing, since a double tap would else take the answer back. */
  protected choose(choice: AnswerChoice | null): void {
    const control = this.draft.form.controls.choice;
    if (control.value !== choice) control.setValue(choice);
  }

  protected async openDefect(): Promise<void> {
    await this.draft.flush();
    await this.dialogs.open(
      DefectDialog,
      { checklist: this.checklist(), entry: this.entry() },
      460,
    );
  }
}
