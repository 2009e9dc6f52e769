import { inject } from '@angular/core';
import { Api } from './core/api';
import { Session } from './core/session';
import { WORDS } from './core/texts';
import { Dialogs } from './feedback/dialogs';
import { Feedback } from './feedback/feedback';

/** What nearly every page, tab and dialog uses. It holds no behaviour. */
export abstract class Screen {
  protected readonly api = inject(Api);
  protected readonly session = inject(Session);
  protected readonly dialogs = inject(Dialogs);
  protected readonly feedback = inject(Feedback);
  protected readonly words = WORDS;
}
