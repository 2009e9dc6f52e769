import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { formatInstant } from '@remise/contracts';
import { workNotes, type WorkNote } from '@remise/contracts/maintenance/work-records';
import type { Work } from '@remise/contracts/maintenance/works';
import { KIT, Screen, listOf, type Column } from '../../../../kit';
import { CORRECTIONS, askingForReason } from '../../corrections';
import { NoteDialog } from './note-dialog';
import { t } from './texts';

@Component({
  selector: 'rm-notes-card',
  imports: [KIT, CORRECTIONS],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-card [heading]="t.notes">
      @if (work().active && session.can(notes.add)) {
        <button actions matButton (click)="open()">
          <mat-icon>add_comment</mat-icon>{{ t.addNote }}
        </button>
      }
      @if (session.can(notes.restore)) {
        <rm-toggle actions [param]="list.inactive" [label]="t.showInactive" />
      }
      @if (list.value()?.total) {
        <rm-export-button actions [source]="list" [columns]="exported" />
      }
      @for (note of list.value()?.items; track note.id) {
        <div class="line">
          <div class="grow">
            <p class="prose">{{ note.text }}</p>
            <p class="muted small">{{ note.createdAt | instant }} · {{ note.authorName }}</p>
            <rm-correction-notes [of]="note" />
          </div>
          @if (work().active && note.active) {
            @if (session.can(notes.update)) {
              <button matIconButton [attr.aria-label]="t.edit + ': ' + t.note" (click)="open(note)">
                <mat-icon>edit</mat-icon>
              </button>
            }
            @if (session.can(notes.deactivate, note)) {
              <button
                matIconButton
                [attr.aria-label]="t.deactivate + ': ' + t.note"
                (click)="feedback.toggle(lifecycle, note)"
              >
                <mat-icon>delete</mat-icon>
              </button>
            }
          } @else if (
            work().active && work().phase !== 'closed' && session.can(notes.restore, note)
          ) {
            <button
              matIconButton
              [attr.aria-label]="t.restore + ': ' + t.note"
              (click)="feedback.toggle(lifecycle, note)"
            >
              <mat-icon>restore_from_trash</mat-icon>
            </button>
          }
        </div>
      } @empty {
        <p class="muted">{{ t.noneYet }}</p>
      }
      <rm-pager [source]="list" />
    </rm-card>
  `,
  styleUrl: '../../fleet/workshop/lines.scss',
})
export class NotesCard extends Screen {
  readonly work = input.required<Work>();
  protected readonly t = t;
  protected readonly notes = workNotes;
  protected readonly lifecycle = askingForReason<WorkNote>(
    workNotes,
    () => t.note,
    ({ id }, reason) => this.api.call(workNotes.deactivate, { id, reason }),
  );
  protected readonly list = listOf(workNotes.list, () => ({ workId: this.work().id }), 'notes-');
  protected readonly exported: Column<WorkNote>[] = [
    {
      label: t.day,
      value: ({ createdAt }) => formatInstant(createdAt, this.session.club.timeZone),
    },
    { label: t.person, value: ({ authorName }) => authorName },
    { label: t.note, value: ({ text }) => text },
  ];

  protected open(note?: WorkNote): void {
    const { id: workId, phase } = this.work();
    void this.dialogs.open(NoteDialog, { workId, note, isClosed: phase === 'closed' });
  }
}
