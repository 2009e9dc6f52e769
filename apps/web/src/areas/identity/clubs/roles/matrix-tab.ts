import { ChangeDetectionStrategy, Component, computed, linkedSignal } from '@angular/core';
import { roles, type MatrixLevel } from '@remise/contracts/identity/roles';
import { KIT, Screen, choicesOf, guardUnsaved, load, queryParam } from '../../../../kit';
import { CellPanel } from './cell-panel';
import { draftOf, type DraftCell } from './draft';
import { LevelSwitch } from './level-switch';
import { KINDS, filtered } from './matrix-filter';
import { MatrixGrid } from './matrix-grid';
import { PreviewDialog } from './preview-dialog';
import { t } from './texts';
import { RIGHTS } from './vocabulary';

@Component({
  imports: [KIT, CellPanel, LevelSwitch, MatrixGrid],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'stack' },
  templateUrl: './matrix-tab.html',
  styleUrl: './matrix-tab.scss',
})
export class MatrixTab extends Screen {
  protected readonly t = t;
  protected readonly kinds = choicesOf(KINDS);
  protected readonly marks = Object.entries(RIGHTS).filter(([mark]) => mark !== 'none');
  protected readonly level = queryParam<MatrixLevel>('level', 'club');
  protected readonly q = queryParam('q', '');
  protected readonly section = queryParam('section', '');
  protected readonly role = queryParam('role', '');
  protected readonly kind = queryParam('only', '');

  protected readonly matrix = load(roles.matrix, () => ({ level: this.level() }));
  /** A save's answer counts at once. The same matrix, loaded again, keeps the edits made since. */
  private readonly saved = linkedSignal(() => this.matrix.value(), {
    equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
  });
  private readonly draft = computed(() => {
    const matrix = this.saved();
    return matrix ? draftOf(matrix) : [];
  });
  private readonly cells = computed(() => this.draft().flatMap((row) => row.cells));
  protected readonly selected = linkedSignal<unknown, DraftCell | undefined>({
    source: this.draft,
    computation: () => undefined,
  });
  protected readonly pending = computed(() => this.cells().filter((cell) => cell.isPending));
  protected readonly hasOverrides = computed(() => this.cells().some((cell) => cell.isOverridden));
  protected readonly mayEdit = computed(() =>
    this.session.can(this.level() === 'club' ? roles.change : roles.changeDefault),
  );
  protected readonly rows = computed(() =>
    filtered(this.draft(), {
      q: this.q(),
      section: this.section(),
      role: this.role(),
      kind: this.kind(),
    }),
  );
  protected readonly sections = computed(() =>
    [...new Set(this.draft().map((row) => row.section))].map((name) => ({ id: name, name })),
  );
  protected readonly roles = computed(() =>
    this.draft()[0]?.cells.map(({ column: { role, name } }) => ({
      id: `${role}`,
      name: `${role} ${name}`,
    })),
  );

  constructor() {
    super();
    guardUnsaved(() => this.pending().length > 0);
  }

  protected setAll(to: 'saved' | 'byDefault'): void {
    for (const cell of this.cells()) cell.set(cell[to]);
  }

  protected async review(): Promise<void> {
    const data = {
      level: this.level(),
      version: this.saved()?.version ?? 1,
      cells: this.pending(),
    };
    const saved = await this.dialogs.open(PreviewDialog, data, 720);
    if (!saved) return;
    this.saved.set(saved);
    this.feedback.tell(t.saved);
  }
}
