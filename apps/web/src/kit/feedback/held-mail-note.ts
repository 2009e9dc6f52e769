import { ChangeDetectionStrategy, Component } from '@angular/core';
import { auth } from '@remise/contracts/identity/auth';
import { load } from '../core/load';
import { WORDS } from '../core/texts';

/** Warns someone who is about to send mail if the installation cannot. */
@Component({
  selector: 'rm-held-mail-note',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    class: 'note warn wide',
    '[hidden]': 'installation.value()?.sendsMail !== false',
  },
  template: '{{ words.noServer }}',
})
export class HeldMailNote {
  protected readonly words = WORDS;
  protected readonly installation = load(auth.installation, () => ({}));
}
