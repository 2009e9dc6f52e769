import { Injectable, Injector, inject } from '@angular/core';
import { MatSnackBar } from '@angular/material/snack-bar';
import type { Operation, ProblemDetails, RequestOf, StoredRecord } from '@remise/contracts';
import { Api, problemOf } from '../core/api';
import { SITE } from '../core/site';
import { WORDS, texts } from '../core/texts';
import type { Question } from './confirm-dialog';

const t = texts({
  mail: { de: 'Per E-Mail senden', en: 'Send by e-mail', fr: 'Envoyer par e-mail' },
  mailed: {
    de: 'Zum Versand übergeben',
    en: 'Handed over for sending',
    fr: 'Transmis pour l’envoi',
  },
  deactivated: { de: 'Deaktiviert', en: 'Deactivated', fr: 'Désactivé' },
  restored: { de: 'Wiederhergestellt', en: 'Restored', fr: 'Rétabli' },
  undo: { de: 'Rückgängig', en: 'Undo', fr: 'Annuler' },
  preparing: {
    de: 'Die Datei wird erstellt …',
    en: 'Preparing the file …',
    fr: 'Préparation du fichier …',
  },
});

const MAX_WARNINGS = 5;

/** The pair of operations behind a D mark. */
export interface Lifecycle {
  readonly deactivate: Operation;
  readonly restore: Operation;
  /** What to ask first, where deactivating this record has an effect that people may not expect. */
  warning?(record: object): Question | undefined;
  /** Takes over, where deactivating this record needs a dialog of its own. */
  instead?(record: object): Promise<unknown> | undefined;
}

/** A refusal as one text, for where there are no fields to show its errors at. */
export function sentenceOf({ detail, errors }: ProblemDetails): string {
  return [...new Set([detail, ...Object.values(errors ?? {})])].join(' ');
}

export function saveFile(name: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** Runs what a button does outside a form, and says how it went. */
@Injectable({ providedIn: 'root' })
export class Feedback {
  private readonly api = inject(Api);
  private readonly injector = inject(Injector);
  private readonly bar = inject(MatSnackBar);
  private warnings: string[] = [];
  private warning: unknown;

  tell(message: string): void {
    this.bar.open(message, undefined, { duration: 4000 });
  }

  /** Says what went wrong, until it is closed. Further warnings join it. */
  warn(message: string): void {
    this.warnings = [...new Set([...this.warnings, message])];
    const text = this.warnings.slice(-MAX_WARNINGS).join(' · ');
    const shown = this.bar.open(text, WORDS.close, { politeness: 'assertive' });
    this.warning = shown;
    shown.afterDismissed().subscribe(() => {
      if (this.warning === shown) this.warnings = [];
    });
  }

  /** Resolves with `undefined` after showing a refusal. */
  async run<Result>(work: Promise<Result>, done?: string): Promise<Result | undefined> {
    try {
      const result = await work;
      if (done) this.tell(done);
      return result;
    } catch (error) {
      this.warnings = [];
      this.warn(sentenceOf(problemOf(error)));
      return undefined;
    }
  }

  async deactivate(
    lifecycle: Lifecycle,
    input: Record<string, unknown>,
    record?: object,
  ): Promise<void> {
    if (record && lifecycle.instead?.(record)) return;
    const warning = record && lifecycle.warning?.(record);
    if (warning && !(await this.injector.get((await import('./dialogs')).Dialogs).confirm(warning)))
      return;
    if (!(await this.run(this.api.call(lifecycle.deactivate, input)))) return;
    const undone = this.bar.open(t.deactivated, t.undo, { duration: 10_000 }).onAction();
    undone.subscribe(() => void this.restore(lifecycle, input));
  }

  /** Deactivates an active record, and restores an inactive one. */
  toggle(
    lifecycle: Lifecycle,
    record: StoredRecord,
    input: Record<string, unknown> = { id: record.id },
  ): Promise<void> {
    return record.active
      ? this.deactivate(lifecycle, input, record)
      : this.restore(lifecycle, input);
  }

  async restore(lifecycle: Lifecycle, input: Record<string, unknown>): Promise<void> {
    await this.run(this.api.call(lifecycle.restore, input), t.restored);
  }

  /** Saves a file that the server makes, such as a PDF. A stored file needs only a link to `Api.url`. */
  async download<O extends Operation>(operation: O, input: RequestOf<O>): Promise<void> {
    this.bar.open(t.preparing);
    const file = await this.run(this.api.fetchFile(operation, input));
    if (!file) return;
    const { name } = file;
    saveFile(name, file);
    const wanted = this.bar
      .open(name, SITE.kind === 'club' ? t.mail : undefined, { duration: 10_000 })
      .onAction();
    wanted.subscribe(() => void this.offerByMail(operation, input, name));
  }

  /** Whoever may download a file may also mail it. */
  async offerByMail<O extends Operation>(
    operation: O,
    input: RequestOf<O>,
    name: string,
  ): Promise<void> {
    const [{ Dialogs }, { MailDialog }] = await Promise.all([
      import('./dialogs'),
      import('../files/mail-dialog'),
    ]);
    if (
      await this.injector.get(Dialogs).open(MailDialog, { name, operationId: operation.id, input })
    )
      this.tell(t.mailed);
  }
}
