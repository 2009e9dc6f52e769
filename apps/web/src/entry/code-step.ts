import {
  ChangeDetectionStrategy,
  Component,
  ElementRef,
  afterNextRender,
  inject,
} from '@angular/core';
import { formOf } from '../kit/form/form-of';
import { Arrival } from './arrival';
import { ENTRY_KIT } from './imports';
import { t } from './texts';

@Component({
  selector: 'rm-code-step',
  imports: [ENTRY_KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'card stack' },
  template: `
    <h1>{{ t.secondStep }}</h1>
    <p>{{ t.codeHelp }}</p>
    <rm-form done="" [form]="form" [save]="send" [action]="t.signIn">
      <rm-text
        class="wide"
        autocomplete="one-time-code"
        [control]="form.controls.code"
        [label]="t.code"
      />
      <a actions class="link" href="/sign-in">{{ t.startAgain }}</a>
    </rm-form>
  `,
})
export class CodeStep {
  private readonly arrival = inject(Arrival);
  protected readonly t = t;
  protected readonly form = formOf({ code: '' });
  protected readonly send = (): Promise<void> =>
    this.arrival.sendCode(this.form.getRawValue().code);

  constructor() {
    const element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    afterNextRender(() => element.querySelector('input')?.focus());
  }
}
