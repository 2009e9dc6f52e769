import { signal } from '@angular/core';
import type { FormGroup } from '@angular/forms';
import { guardUnsaved, problemOf, sentenceOf } from '../../../kit';

const PAUSE_MS = 700;

/** Some of a checklist's fields as they are being typed. It saves after a pause, and keeps what could not be saved. */
export class Draft<Form extends FormGroup> {
  readonly isPending = signal(false);
  readonly refusal = signal('');
  /** The checklist's version after the last save from here. */
  version = 0;

  private readonly changed = new Set<string>();
  private queue = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private isFollowing = false;

  /** `save` gets the fields that have changed. */
  constructor(
    readonly form: Form,
    private readonly save: (values: Form['value']) => Promise<{ version: number }>,
  ) {
    guardUnsaved(this.isPending);
    for (const [field, control] of Object.entries(form.controls))
      control.valueChanges.subscribe(() => this.note(field));
  }

  /** Shows what someone else has saved, unless that would replace unsaved input. */
  follow(saved: Form['value']): void {
    if (this.isPending()) return;
    this.isFollowing = true;
    for (const [field, control] of Object.entries(this.form.controls)) {
      const [shown, value]: unknown[] = [control.value, (saved as Record<string, unknown>)[field]];
      // The server trims text, which must not take away the space that was just typed.
      if ((typeof shown === 'string' ? shown.trim() : shown) !== value) control.setValue(value);
    }
    this.isFollowing = false;
  }

  /** Saves go one after another, so that an earlier one cannot overtake a later one. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    return (this.queue = this.queue.then(() => this.send()));
  }

  private note(field: string): void {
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
    const values = fields.map((field): [string, unknown] => [field, this.form.get(field)?.value]);
    try {
      this.version = (await this.save(Object.fromEntries(values))).version;
      this.refusal.set('');
    } catch (error) {
      for (const field of fields) this.changed.add(field);
      this.refusal.set(sentenceOf(problemOf(error)));
    }
    this.isPending.set(this.changed.size > 0);
  }
}
