import { Directive, booleanAttribute, effect, input, signal, untracked } from '@angular/core';
import { FormControl, ValueChangeEvent, type ValidationErrors } from '@angular/forms';
import type { ErrorStateMatcher } from '@angular/material/core';
import { MAT_FORM_FIELD_DEFAULT_OPTIONS } from '@angular/material/form-field';

export const FIELD_STYLES = ':host { display: block; min-width: 0 } mat-form-field { width: 100% }';
export const FIELD_LOOK = {
  provide: MAT_FORM_FIELD_DEFAULT_OPTIONS,
  useValue: { appearance: 'outline', subscriptSizing: 'dynamic' },
};

/** What was typed is no value at all, so the form cannot be sent. */
export class Unreadable {
  constructor(readonly message: string) {}
}

/** Ties what a field shows (`inner`) to the form's control, and shows the control's error. */
@Directive()
export abstract class Field<Value, Shown = Value> {
  readonly control = input.required<FormControl<Value>>();
  readonly label = input.required<string>();
  readonly hint = input('');
  /** Marks the field. Whether it may stay empty is the contract's to say. */
  readonly required = input(false, { transform: booleanAttribute });

  protected readonly inner = new FormControl<Shown | null>(null);
  protected readonly error = signal('');
  protected readonly matcher: ErrorStateMatcher = { isErrorState: () => this.error() !== '' };
  private isTyping = false;

  constructor() {
    this.inner.valueChanges.subscribe((shown) => this.take(shown));
    effect((onCleanup) => {
      const control = this.control();
      untracked(() => this.follow(true));
      const events = control.events.subscribe((event) =>
        this.follow(event instanceof ValueChangeEvent),
      );
      onCleanup(() => events.unsubscribe());
    });
  }

  protected show(value: Value): Shown | null {
    return value as unknown as Shown;
  }

  protected read(shown: Shown | null): Value | Unreadable {
    return shown as Value;
  }

  protected messageOf(errors: ValidationErrors): string {
    return (errors['message'] as string | undefined) ?? '';
  }

  /** On leaving the field: shows its error, or its value in the usual spelling. */
  protected tidy(): void {
    this.control().markAsTouched();
    this.follow(!this.control().hasError('unreadable'));
  }

  private take(shown: Shown | null): void {
    const control = this.control();
    const value = this.read(shown);
    const isUnchanged = value === control.value && control.valid;
    if (isUnchanged) return;
    this.isTyping = true;
    control.markAsDirty();
    control.markAsUntouched();
    if (value instanceof Unreadable)
      control.setErrors({ unreadable: true, message: value.message });
    else control.setValue(value);
    this.isTyping = false;
  }

  private follow(hasNewValue: boolean): void {
    const { value, errors, touched, disabled } = this.control();
    if (hasNewValue && !this.isTyping) this.inner.setValue(this.show(value), { emitEvent: false });
    if (disabled !== this.inner.disabled)
      this.inner[disabled ? 'disable' : 'enable']({ emitEvent: false });
    this.error.set(touched && errors ? this.messageOf(errors) : '');
  }
}
