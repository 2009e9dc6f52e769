import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  input,
  linkedSignal,
  untracked,
  viewChildren,
} from '@angular/core';
import { MatProgressBar } from '@angular/material/progress-bar';
import { LIMITS } from '@remise/contracts';
import { entriesBySection, isAnswered } from '@remise/contracts/maintenance/checklist-answers';
import {
  checklistPhotos,
  checklists,
  type Checklist,
} from '@remise/contracts/maintenance/checklists';
import { KIT, Screen, formOf, load } from '../../../kit';
import { CORRECTIONS } from '../corrections';
import { ChecklistState } from './checklist-state';
import { Draft } from './draft';
import { checklistLifecycle } from './lifecycle';
import { PointAnswer } from './point';
import { t } from './texts';

@Component({
  imports: [KIT, CORRECTIONS, MatProgressBar, ChecklistState, PointAnswer],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './checklist-page.html',
  styles: ':host { display: block; max-width: 760px } .status { justify-content: space-between }',
})
export class ChecklistPage extends Screen {
  readonly id = input.required<string>();
  protected readonly t = t;
  protected readonly checklists = checklists;
  protected readonly lifecycle = checklistLifecycle();
  protected readonly closing = new Draft(formOf({ remark: '' }), ({ remark = '' }) =>
    this.api.call(checklists.setRemark, { id: this.id(), remark }),
  );
  protected readonly loaded = load(checklists.get, () => ({ id: this.id() }));
  private readonly attachments = load(checklistPhotos.operations.list, () => ({
    ownerId: this.id(),
    limit: LIMITS.pageRows,
  }));
  private readonly points = viewChildren(PointAnswer);
  private readonly drafts = computed(() => [
    ...this.points().map(({ draft }) => draft),
    this.closing,
  ]);

  /** Reading again fails where the signal is weak. The list must stay then, with what was typed. */
  protected readonly checklist = linkedSignal<Checklist | undefined, Checklist | undefined>({
    source: this.loaded.value,
    computation: (latest, before) => latest ?? before?.value,
  });
  protected readonly photos = computed(() => this.attachments.value()?.items ?? []);
  protected readonly sections = computed(() =>
    entriesBySection(this.checklist()?.sections ?? [], this.checklist()?.answers ?? []),
  );
  protected readonly progress = computed(() => {
    const entries = this.sections().flatMap((section) => section.entries);
    const open = entries.filter((entry) => !isAnswered(entry, this.photos()));
    const missing = open.filter(({ required }) => required).map(({ number }) => number);
    return { all: entries.length, done: entries.length - open.length, points: missing.join(', ') };
  });
  protected readonly saveState = computed(() => {
    const drafts = this.drafts();
    if (drafts.some((draft) => draft.refusal())) return t.unsaved;
    return drafts.some((draft) => draft.isPending()) ? t.saving : t.saved;
  });

  constructor() {
    super();
    effect(() => {
      const remark = this.checklist()?.remark ?? '';
      untracked(() => this.closing.follow({ remark }));
    });
  }

  protected mayFill({ active, completedAt, createdBy }: Checklist): boolean {
    const right = createdBy === this.session.me.accountId ? 'checklists:edit' : 'checklists:create';
    return active && !completedAt && this.session.can(right);
  }

  protected async complete(): Promise<void> {
    const drafts = this.drafts();
    await Promise.all(drafts.map((draft) => draft.flush()));
    if (drafts.some((draft) => draft.isPending() || draft.form.invalid))
      return this.feedback.tell(t.unsaved);
    if (!(await this.dialogs.confirm({ heading: t.complete, text: t.freezes, action: t.complete })))
      return;
    const version = Math.max(
      this.checklist()?.version ?? 1,
      ...drafts.map((draft) => draft.version),
    );
    const input = { id: this.id(), version };
    // After a refusal, the page shows what someone else has changed meanwhile.
    if (!(await this.feedback.run(this.api.call(checklists.complete, input), t.completed)))
      this.loaded.reload();
  }
}
