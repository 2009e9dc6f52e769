import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { MatButton } from '@angular/material/button';
import { WORDS } from '../core/texts';
import { Feedback } from '../feedback/feedback';
import { FailureNote } from './failure-note';
import { FormUploads } from './form-uploads';
import { Submission } from './submission';

/** A form that stands on a page. What has the attribute `actions` goes beside its button. */
@Component({
  selector: 'rm-form',
  imports: [MatButton, FailureNote],
  providers: [FormUploads],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <form
      class="stack"
      novalidate
      (submit)="$event.preventDefault(); submit()"
      (input)="failure.set(undefined)"
    >
      <div class="fields"><ng-content /></div>
      @if (failure(); as failure) {
        <rm-failure-note [failure]="failure" (remedied)="submit($event)" />
      }
      <div class="row">
        <button matButton="filled" [disabled]="isBusy()" disabledInteractive>
          {{ action() || words.save }}
        </button>
        <ng-content select="[actions]" />
      </div>
    </form>
  `,
  styles: ':host { display: block }',
})
export class PageForm extends Submission {
  /** What is said after saving; empty for nothing. */
  readonly done = input(WORDS.saved);

  protected readonly words = WORDS;
  private readonly feedback = inject(Feedback);

  protected saved(): void {
    if (this.done()) this.feedback.tell(this.done());
  }
}
