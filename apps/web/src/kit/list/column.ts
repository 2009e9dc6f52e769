import { Directive, TemplateRef, inject, input } from '@angular/core';
import type { ListSource } from './list-of';

export interface Column<Row> {
  readonly label: string;
  /** What the cell shows, and what an export holds. */
  readonly value: (row: Row) => string | number | null | undefined;
  /** The operation's name for sorting by this column. */
  readonly sort?: string;
  /** Names an `rmCell` template that draws the cell instead. */
  readonly cell?: string;
  readonly numeric?: boolean;
  /** Left out at phone width. */
  readonly minor?: boolean;
}

/** `<ng-template rmCell="status" [of]="list" let-row>` */
@Directive({ selector: 'ng-template[rmCell]' })
export class Cell<Row> {
  readonly rmCell = input.required<string>();
  /** Only gives `row` its type. */
  readonly of = input.required<ListSource<Row>>();
  readonly template = inject(TemplateRef);

  static ngTemplateContextGuard<Row>(
    _: Cell<Row>,
    _context: unknown,
  ): _context is { $implicit: Row } {
    return true;
  }
}
