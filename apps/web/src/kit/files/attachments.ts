import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
  untracked,
} from '@angular/core';
import { MatButton, MatIconButton } from '@angular/material/button';
import { MatIcon } from '@angular/material/icon';
import { LIMITS } from '@remise/contracts';
import type { Attachment, AttachmentKind } from '@remise/contracts/files/attachments';
import { Api } from '../core/api';
import { Session } from '../core/session';
import { WORDS, texts } from '../core/texts';
import { Feedback } from '../feedback/feedback';
import { fileSize } from './file-size';
import { Uploads, type SendFile } from './uploads';

const t = texts({
  addPhotos: { de: 'Fotos hinzufügen', en: 'Add photos', fr: 'Ajouter des photos' },
  addFiles: { de: 'Dateien hinzufügen', en: 'Add files', fr: 'Ajouter des fichiers' },
  none: { de: 'Keine Dateien.', en: 'No files.', fr: 'Aucun fichier.' },
  showInactive: { de: 'Deaktivierte zeigen', en: 'Show inactive', fr: 'Afficher les inactifs' },
  showActive: { de: 'Aktive zeigen', en: 'Show active', fr: 'Afficher les actifs' },
});

/** A record's files as tiles, with adding and deactivating for those who may. */
@Component({
  selector: 'rm-attachments',
  imports: [MatButton, MatIconButton, MatIcon, Uploads],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './attachments.html',
  styleUrl: './attachments.scss',
})
export class Attachments {
  readonly kind = input.required<AttachmentKind>();
  readonly ownerId = input.required<string>();
  /** For a record that can no longer be changed. */
  readonly frozen = input(false);

  protected readonly t = { ...WORDS, ...t };
  protected readonly fileSize = fileSize;
  protected readonly session = inject(Session);
  protected readonly feedback = inject(Feedback);
  protected readonly operations = computed(() => this.kind().operations);
  protected readonly inactive = signal(false);
  protected readonly files = signal<readonly Attachment[] | undefined>(undefined);
  private readonly api = inject(Api);

  protected readonly send: SendFile = (file, progress) =>
    this.api.upload(this.operations().add, { ownerId: this.ownerId() }, file, progress);

  constructor() {
    effect((onCleanup) => {
      const [query] = [{ ownerId: this.ownerId(), inactive: this.inactive() }, this.api.writes()];
      let isWanted = true;
      onCleanup(() => (isWanted = false));
      void untracked(() => this.feedback.run(this.readAll(query))).then(
        (files) => isWanted && this.files.set(files),
      );
    });
  }

  protected url({ id, ownerId }: Attachment, thumbnail?: true): string {
    return this.api.url(this.operations().content, { ownerId, id, thumbnail });
  }

  private async readAll(
    query: { ownerId: string; inactive: boolean },
    offset = 0,
  ): Promise<Attachment[]> {
    const { items, total } = await this.api.call(this.operations().list, {
      ...query,
      offset,
      limit: LIMITS.pageRows,
    });
    const next = offset + LIMITS.pageRows;
    return next < total ? [...items, ...(await this.readAll(query, next))] : items;
  }
}
