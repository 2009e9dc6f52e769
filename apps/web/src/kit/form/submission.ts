import { Directive, ElementRef, inject, input, signal } from '@angular/core';
import { FormArray, FormGroup, type AbstractControl } from '@angular/forms';
import type { ProblemDetails } from '@remise/contracts';
import { StaleError, problemOf } from '../core/api';
import { texts } from '../core/texts';
import { guardUnsaved } from '../core/unsaved-work';

const t = texts({
  check: {
    de: 'Bitte prüfen Sie die Eingaben.',
    en: 'Please check the input.',
    fr: 'Veuillez vérifier la saisie.',
  },
  overwrite: { de: 'Trotzdem speichern', en: 'Save anyway', fr: 'Enregistrer quand même' },
});

export interface Failure {
  readonly text: string;
  readonly remedy?: { readonly label: string; readonly run: () => Promise<unknown> };
}

function controlsIn(control: AbstractControl): AbstractControl[] {
  const isParent = control instanceof FormGroup || control instanceof FormArray;
  return isParent
    ? Object.values<AbstractControl>(control.controls).flatMap(controlsIn)
    : [control];
}

/** The one way in which a form is saved. The server validates, with the contract's own messages. */
@Directive()
export abstract class Submission {
  readonly form = input.required<AbstractControl>();
  readonly save = input.required<() => Promise<unknown>>();
  /** The button's label, where it is not "Save". */
  readonly action = input('');

  protected readonly isBusy = signal(false);
  protected readonly failure = signal<Failure | undefined>(undefined);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    guardUnsaved(() => this.form().dirty && !this.isBusy());
  }

  protected abstract saved(result: unknown): void;

  protected async submit(work = this.save()): Promise<void> {
    if (this.isBusy()) return;
    const form = this.form();
    form.markAllAsTouched();
    const controls = controlsIn(form);
    if (controls.some((control) => control.hasError('unreadable')))
      return this.fail({ text: t.check });
    for (const control of controls) control.setErrors(null);
    this.failure.set(undefined);
    this.isBusy.set(true);
    try {
      const result = await work();
      form.markAsPristine();
      this.saved(result);
    } catch (error) {
      const remedy =
        error instanceof StaleError ? { label: t.overwrite, run: error.overwrite } : undefined;
      this.fail({ text: this.spread(problemOf(error)), remedy });
    } finally {
      this.isBusy.set(false);
    }
  }

  /** Puts each error at its field, and gives the text for those that have none on the screen. */
  private spread({ detail, errors = {} }: ProblemDetails): string {
    const homeless = Object.entries(errors).flatMap(([path, message]) => {
      const control = this.form().get(path) ?? this.form().get(path.split('.').slice(0, -1));
      const isField = control !== null && controlsIn(control)[0] === control;
      if (isField) control.setErrors({ message });
      return isField ? [] : [message];
    });
    const isAtField = Object.values(errors).includes(detail) && !homeless.includes(detail);
    return [...new Set([isAtField ? t.check : detail, ...homeless])].join(' ');
  }

  private fail(failure: Failure): void {
    this.failure.set(failure);
    setTimeout(
      () =>
        this.element
          .querySelector<HTMLElement>('.mat-form-field-invalid :is(input, textarea, mat-select)')
          ?.focus(),
      50,
    );
  }
}
