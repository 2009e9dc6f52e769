import { ChangeDetectionStrategy, Component, computed, input, model } from '@angular/core';
import type { Mark } from '@remise/authz';
import { say } from '../../../../kit';
import type { DraftCell, DraftRow } from './draft';
import { t } from './texts';
import { SOURCES } from './vocabulary';

const FAR = 1000;
const NEAREST = { block: 'nearest', inline: 'nearest' } as const;

/** Rows and columns to move by. */
const MOVES: Readonly<Record<string, readonly [number, number]>> = {
  ArrowUp: [-1, 0],
  ArrowDown: [1, 0],
  ArrowLeft: [0, -1],
  ArrowRight: [0, 1],
  PageUp: [-10, 0],
  PageDown: [10, 0],
  Home: [0, -FAR],
  End: [0, FAR],
};

function markForKey(cell: DraftCell, key: string): Mark | undefined {
  if (key === 'DELETE' || key === 'BACKSPACE') return cell.markWith({ access: '', deletion: '' });
  if (key === 'R') return cell.byDefault;
  if (key === 'D') return cell.markWith({ deletion: { '': 'Do', Do: 'Da' }[cell.deletion] ?? '' });
  return ['V', 'E', 'C'].includes(key) ? cell.markWith({ access: key }) : undefined;
}

const within = (index: number, length: number): number => Math.max(0, Math.min(index, length - 1));

/** Plain table cells with one listener for all, so that 1,513 of them stay quick. */
@Component({
  selector: 'rm-matrix-grid',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './matrix-grid.html',
  styleUrl: './matrix-grid.scss',
})
export class MatrixGrid {
  readonly rows = input.required<readonly DraftRow[]>();
  readonly mayEdit = input.required<boolean>();
  readonly selected = model<DraftCell>();

  protected readonly t = t;
  protected readonly sourceOf = ({ source }: DraftRow): string => say(SOURCES[source]);
  protected readonly columns = computed(
    () => this.rows()[0]?.cells.map(({ column }) => column) ?? [],
  );
  private readonly cells = computed(() => this.rows().flatMap((row) => row.cells));
  /** The one cell that Tab reaches. */
  protected readonly entry = computed(
    () => this.cells().find((cell) => cell === this.selected()) ?? this.cells()[0],
  );

  protected follow(table: HTMLElement, { target }: Event): void {
    const cell =
      this.cells()[[...table.querySelectorAll('td')].indexOf(target as HTMLTableCellElement)];
    if (cell) this.selected.set(cell);
  }

  /** After the click and not on focus: a cell that moves under the finger loses the click. */
  protected reveal({ target }: Event): void {
    if (target instanceof HTMLTableCellElement && target.tagName === 'TD')
      target.scrollIntoView(NEAREST);
  }

  protected press(table: HTMLElement, event: KeyboardEvent): void {
    const cell = this.selected();
    if (!cell || event.ctrlKey || event.metaKey || event.altKey) return;
    const move = MOVES[event.key];
    const mark = this.mayEdit() ? markForKey(cell, event.key.toUpperCase()) : undefined;
    if (move || mark !== undefined) event.preventDefault();
    cell.set(mark);
    if (!move) return;
    const [index, width] = [this.cells().indexOf(cell), this.columns().length];
    const row = within(Math.floor(index / width) + move[0], this.rows().length);
    const next =
      table.querySelectorAll('td')[row * width + within((index % width) + move[1], width)];
    next?.focus({ preventScroll: true });
    next?.scrollIntoView(NEAREST);
  }
}
