import { inject, signal } from '@angular/core';
import type { Answer, AnswerChoice } from '@remise/contracts/maintenance/checklist-answers';
import { checklists } from '@remise/contracts/maintenance/checklists';
import { Api, formOf, guardUnsaved, none, problemOf, sentenceOf } from '../../kit';

const PAUSE_MS = 700;
const FIELDS = ['choice', 'valueMilli', 'text', 'note'] as const;
type Field = (typeof FIELDS)[number];

/** One point's answer as it is being typed. It saves after a pause, and keeps what could not be saved. */
export class AnswerDraft {
  readonly form = formOf({
    choice: none<AnswerChoice>(),
    valueMilli: none<number>(),
    text: '',
    note: '',
  });
  readonly isPending = signal(false);
  readonly refusal = signal('');
  /** The checklist's version after the last save from here. */
  version = 0;

  private readonly api = inject(Api);
  private readonly changed = new Set<Field>();
  private queue = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private isFollowing = false;

  constructor(private readonly target: () => { id: string; point: string }) {
    guardUnsaved(this.isPending);
    for (const field of FIELDS)
      this.form.get(field)?.valueChanges.subscribe(() => this.note(field));
  }

  /** Shows what someone else has answered, unless that would replace unsaved input. */
  follow(answer: Answer): void {
    if (this.isPending()) return;
    this.isFollowing = true;
    for (const field of FIELDS) {
      const shown = this.form.controls[field].value;
      // The server trims text, which must not take away the space that was just typed.
      if ((typeof shown === 'string' ? shown.trim() : shown) !== answer[field])
        this.form.patchValue({ [field]: answer[field] });
    }
    this.isFollowing = false;
  }

  /** Saves go one after another, so that an earlier one cannot overtake a later one. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    return (this.queue = this.queue.then(() => this.send()));
  }

  private note(field: Field): void {
    if (this.isFollowing) return;
    this.changed.add(field);
    this.isPending.set(true);
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.flush(), field === 'choice' ? 0 : PAUSE_MS);
  }

  private async send(): Promise<void> {
    const fields = [...this.changed];
    if (fields.length === 0) return;
    this.changed.clear();
    const values = Object.fromEntries(
      fields.map((field) => [field, this.form.controls[field].value]),
    );
    try {
      this.version = (
        await this.api.call(checklists.answer, { ...values, ...this.target() })
      ).version;
      this.refusal.set('');
    } catch (error) {
      for (const field of fields) this.changed.add(field);
      this.refusal.set(sentenceOf(problemOf(error)));
    }
    this.isPending.set(this.changed.size > 0);
  }
}
