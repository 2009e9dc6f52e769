import { ChangeDetectionStrategy, Component, ElementRef, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { news, type Post } from '@remise/contracts/archive/news';
import { debounceTime } from 'rxjs';
import { KIT, Screen, dialogData, formOf, load, none, versionOf } from '../../../../kit';
import { t } from './texts';

const STYLES = [
  { icon: 'format_bold', name: t.bold, before: '**', after: '**' },
  { icon: 'format_italic', name: t.italic, before: '*', after: '*' },
  { icon: 'title', name: t.heading, before: '\n## ', after: '\n' },
  { icon: 'format_list_bulleted', name: t.bullets, before: '\n- ', after: '\n' },
  { icon: 'link', name: t.link, before: '[', after: '](https://)' },
];

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-form-dialog [heading]="data?.title ?? t.add" [form]="form" [save]="save">
      <rm-text class="wide" required [control]="form.controls.title" [label]="t.title" />
      <div class="wide stack tight">
        <div>
          @for (style of styles; track style.icon) {
            <button
              matIconButton
              type="button"
              [attr.aria-label]="style.name"
              [matTooltip]="style.name"
              (click)="apply(style)"
            >
              <mat-icon>{{ style.icon }}</mat-icon>
            </button>
          }
        </div>
        <rm-prose rows="6" [control]="form.controls.body" [label]="t.body" />
      </div>
      @if (preview.value(); as preview) {
        <section class="wide card">
          <p class="muted small">{{ t.preview }}</p>
          <div class="formatted" [innerHTML]="preview.html"></div>
        </section>
      }
      <rm-day [control]="form.controls.showFrom" [label]="t.showFrom" />
      <rm-day [control]="form.controls.showUntil" [label]="t.showUntil" />
      <rm-check [control]="form.controls.pinned" [label]="t.pin" />
      @if (!data?.forAllClubs) {
        <rm-check [control]="form.controls.published" [label]="t.publish" [hint]="t.publishHint" />
      }
      @if (!data && session.can('superadmin')) {
        <rm-check [control]="form.controls.forAllClubs" [label]="t.forAllClubs" />
      }
    </rm-form-dialog>
  `,
})
export class PostDialog extends Screen {
  readonly data = dialogData<Post | undefined>();
  protected readonly t = t;
  protected readonly styles = STYLES;
  protected readonly form = formOf(
    {
      title: '',
      body: '',
      showFrom: this.session.today as string | null,
      showUntil: none<string>(),
      pinned: false,
      published: false,
      forAllClubs: false,
    },
    this.data,
  );
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly body = toSignal(this.form.controls.body.valueChanges.pipe(debounceTime(400)), {
    initialValue: this.data?.body ?? '',
  });
  protected readonly preview = load(news.preview, () =>
    this.body() ? { body: this.body() } : undefined,
  );

  readonly save = (): Promise<Post> => {
    const { forAllClubs, ...values } = this.form.getRawValue();
    return this.data
      ? this.api.call(news.update, { ...versionOf(this.data), ...values })
      : this.api.call(news.create, { ...values, forAllClubs });
  };

  /** Wraps the selected text, or a word that stands in for it. */
  protected apply({ name, before, after }: (typeof STYLES)[number]): void {
    const box = this.element.querySelector('textarea') as HTMLTextAreaElement;
    const { selectionStart: start, selectionEnd: end } = box;
    const text = box.value.slice(start, end).trim() || name;
    box.setRangeText(
      before + text + after,
      start,
      start === end ? end : start + box.value.slice(start, end).trimEnd().length,
    );
    box.dispatchEvent(new Event('input'));
    box.focus();
    box.setSelectionRange(start + before.length, start + before.length + text.length);
  }
}
