import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import type { RequestOf } from '@remise/contracts';
import {
  CHANGE_NAMES,
  CHANGE_RIGHTS,
  CHANGE_SCOPE_NAMES,
  TOLD_CHANGES,
  runChanges,
} from '@remise/contracts/operations/run-changes';
import type {
  ChangeKind,
  ChangeResult,
  ChangeScope,
} from '@remise/contracts/operations/run-changes';
import { PATH_STATE_NAMES, type PathState } from '@remise/contracts/operations/run-names';
import { debounceTime, map } from 'rxjs';
import {
  KIT,
  Screen,
  choicesOf,
  dialogData,
  filled,
  formOf,
  load,
  none,
  refusalAt,
} from '../../../../kit';
import { ChangeFeedback } from './change-feedback';
import { ChangePreviewPanel } from './change-preview';
import { t } from './texts';

export interface ChangeOrder {
  readonly runs: readonly { id: string; title: string; day: string; patternId?: string | null }[];
  readonly kind?: ChangeKind;
  /** The vehicle to replace. */
  readonly fromId?: string;
}

type Wish = RequestOf<typeof runChanges.apply>;

const TYPING_MS = 250;

/** One change to many runs, with what it would do. */
@Component({
  imports: [KIT, ChangePreviewPanel],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './change-dialog.html',
})
export class ChangeDialog extends Screen {
  readonly data = dialogData<ChangeOrder>();
  protected readonly t = t;
  protected readonly vehicleOptions = runChanges.vehicleOptions;
  protected readonly pathStates = choicesOf(PATH_STATE_NAMES);
  protected readonly directions = [
    { id: 1, name: t.later },
    { id: -1, name: t.earlier },
  ];
  protected readonly titles = [...new Set(this.data.runs.map(({ title }) => title))].map(
    (name) => ({ id: name, name }),
  );
  protected readonly heading =
    this.data.runs.length === 1
      ? `${t.change}: ${this.data.runs[0]?.title}`
      : filled(t.changeMany, { count: this.data.runs.length });
  protected readonly hasPattern = this.data.runs.some(({ patternId }) => patternId);
  private readonly isOneDay = new Set(this.data.runs.map(({ day }) => day)).size === 1;
  protected readonly kinds = choicesOf(CHANGE_NAMES).filter(
    ({ id }) =>
      this.session.can(CHANGE_RIGHTS[id] ?? 'runs:edit') &&
      (id !== 'reset' || this.hasPattern) &&
      (id !== 'spread' || (this.hasPattern && this.isOneDay)),
  );

  private readonly kindAtFirst = this.data.kind ?? this.kinds[0]?.id ?? 'confirm';
  protected readonly form = formOf({
    kind: this.kindAtFirst,
    titles: this.titlesFor(this.kindAtFirst),
    scope: (this.kindAtFirst === 'spread' ? 'following' : 'day') as ChangeScope,
    shiftMinutes: none<number>(),
    direction: 1,
    fromId: this.data.fromId ?? '',
    toId: none<string>(),
    pathState: 'granted' as PathState,
    manager: none<string>(),
    tell: TOLD_CHANGES.includes(this.kindAtFirst),
    reason: '',
    crewMessage: '',
    guestMessage: '',
  });

  protected readonly kind = toSignal(this.form.controls.kind.valueChanges, {
    initialValue: this.kindAtFirst,
  });
  protected readonly scopes = computed(() =>
    choicesOf(CHANGE_SCOPE_NAMES).filter(({ id }) => id !== 'day' || this.kind() !== 'spread'),
  );
  protected readonly choices = load(runChanges.choices, () => ({
    runIds: this.data.runs.map(({ id }) => id),
  }));
  protected readonly managers = computed(
    () => this.choices.value()?.managers.map((name) => ({ id: name, name })) ?? [],
  );
  private readonly previewed = toSignal(
    this.form.valueChanges.pipe(
      debounceTime(TYPING_MS),
      map(() => this.wish()),
    ),
    { initialValue: this.wish() },
  );
  protected readonly preview = load(runChanges.preview, this.previewed);
  private readonly changes = inject(ChangeFeedback);

  constructor() {
    super();
    this.form.controls.kind.valueChanges.subscribe((kind) => {
      const { tell, scope, titles } = this.form.controls;
      tell.setValue(TOLD_CHANGES.includes(kind));
      if (titles.pristine) titles.setValue(this.titlesFor(kind));
      if (kind === 'spread' && scope.value === 'day') scope.setValue('following');
    });
  }

  protected tells(kind: 'crew' | 'guest'): boolean {
    return (
      this.preview.value()?.addressees.some((person) => person.kind === kind && person.reachable) ??
      false
    );
  }

  /** A run without a pattern, such as a charter, joins the pattern only if someone chooses it. */
  private titlesFor(kind: ChangeKind): string[] {
    return [
      ...new Set(
        this.data.runs.flatMap(({ title, patternId }) =>
          patternId || kind !== 'spread' ? title : [],
        ),
      ),
    ];
  }

  /** Undefined while something that it needs is missing. */
  private wish(): Wish | undefined {
    const { kind, titles, scope, tell, shiftMinutes, direction, fromId, toId, pathState, manager } =
      this.form.getRawValue();
    const runIds = this.data.runs.flatMap(({ id, title }) => (titles.includes(title) ? id : []));
    const shared = { runIds, scope, tell };
    if (runIds.length === 0) return undefined;
    if (kind === 'shift')
      return shiftMinutes ? { ...shared, shiftMinutes: shiftMinutes * direction } : undefined;
    if (kind === 'replace')
      return fromId && toId ? { ...shared, replaceVehicle: { fromId, toId } } : undefined;
    return kind === 'path'
      ? { ...shared, pathState, manager: manager ?? undefined }
      : { ...shared, command: kind };
  }

  readonly save = async (): Promise<ChangeResult> => {
    const wish = this.wish();
    const { kind, titles, fromId, reason, crewMessage, guestMessage } = this.form.getRawValue();
    if (!wish)
      throw refusalAt(
        titles.length === 0
          ? 'titles'
          : kind === 'shift'
            ? 'shiftMinutes'
            : fromId
              ? 'toId'
              : 'fromId',
        t.needed,
      );
    const isShown =
      !this.preview.isLoading() && JSON.stringify(wish) === JSON.stringify(this.previewed());
    const basis = isShown ? this.preview.value()?.basis : undefined;
    try {
      const change = await this.api.call(runChanges.apply, {
        ...wish,
        basis,
        reason,
        crewMessage,
        guestMessage,
      });
      this.changes.applied(change);
      return change;
    } catch (error) {
      this.preview.reload();
      throw error;
    }
  };
}
