import { DestroyRef, Directive, ElementRef, inject, input, signal } from '@angular/core';
import { FormArray, FormGroup, type AbstractControl } from '@angular/forms';
import type { ProblemDetails } from '@remise/contracts';
import { Api, KEY_REUSED, StaleError, problemOf } from '../core/api';
import { texts } from '../core/texts';
import { guardUnsaved } from '../core/unsaved-work';
import { FormUploads } from './form-uploads';

const t = texts({
  check: {
    de: 'Bitte prüfen Sie die Eingaben.',
    en: 'Please check the input.',
    fr: 'Veuillez vérifier la saisie.',
  },
  overwrite: { de: 'Trotzdem speichern', en: 'Save anyway', fr: 'Enregistrer quand même' },
  alreadySaved: {
    de: 'Ihr erster Versuch wurde doch gespeichert, ohne die Änderungen seither. Brechen Sie ab und bearbeiten Sie jenen Eintrag, oder speichern Sie nochmals für einen zweiten.',
    en: 'Your first attempt was saved after all, without the changes since. Cancel and edit that record, or save again for a second one.',
    fr: 'Votre première tentative a bien été enregistrée, sans les modifications ultérieures. Annulez et modifiez cette entrée, ou enregistrez à nouveau pour en créer une seconde.',
  },
  fileMissing: {
    de: 'Eine Datei ist nicht angekommen. Wählen Sie sie nochmals, oder speichern Sie ohne sie.',
    en: 'A file did not arrive. Choose it again, or save without it.',
    fr: 'Un fichier n’est pas arrivé. Choisissez-le à nouveau, ou enregistrez sans lui.',
  },
  signedOut: {
    de: 'Ihre Sitzung ist zu Ende. Melden Sie sich in einem neuen Tab an und speichern Sie dann hier nochmals; Ihre Eingaben bleiben stehen.',
    en: 'Your session has ended. Sign in in a new tab, then save here again; your input stays.',
    fr: 'Votre session est terminée. Connectez-vous dans un nouvel onglet, puis enregistrez à nouveau ici ; votre saisie reste.',
  },
  signIn: { de: 'Anmelden', en: 'Sign in', fr: 'Se connecter' },
});

export interface Failure {
  readonly text: string;
  readonly remedy?: { readonly label: string; readonly run: () => Promise<unknown> };
  /** A page that helps. It opens in a new tab, so that the input stays. */
  readonly link?: { readonly label: string; readonly href: string };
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
  protected readonly uploads = inject(FormUploads);
  private readonly api = inject(Api);
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;

  constructor() {
    guardUnsaved(() => this.form().dirty && !this.isBusy());
    inject(DestroyRef).onDestroy(() => {
      // The page behind shows whether a write that got no answer has arrived.
      if (this.api.keys.closed(this)) this.api.writes.update((count) => count + 1);
    });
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
      if (this.uploads.isRunning && !(await this.uploads.allArrive()))
        return this.fail({ text: t.fileMissing });
      this.api.keys.form = this;
      const result = await work();
      form.markAsPristine();
      this.saved(result);
    } catch (error) {
      this.fail(this.failureOf(error));
    } finally {
      this.api.keys.form = undefined;
      this.isBusy.set(false);
    }
  }

  private failureOf(error: unknown): Failure {
    const problem = problemOf(error);
    if (problem.code === KEY_REUSED) {
      this.api.writes.update((count) => count + 1);
      return { text: t.alreadySaved };
    }
    if (problem.code === 'access.sign-in-required')
      return { text: t.signedOut, link: { label: t.signIn, href: '/sign-in' } };
    const remedy =
      error instanceof StaleError ? { label: t.overwrite, run: error.overwrite } : undefined;
    return { text: this.spread(problem), remedy };
  }

  /** Puts each error at its field, and gives the text for those that have none on the screen. */
  private spread({ detail, errors = {}, limits }: ProblemDetails): string {
    const homeless = Object.entries(errors).flatMap(([path, message]) => {
      const control = this.form().get(path) ?? this.form().get(path.split('.').slice(0, -1));
      const isField = control !== null && controlsIn(control)[0] === control;
      if (isField) control.setErrors({ message, limit: limits?.[path] });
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
