import { LiveAnnouncer } from '@angular/cdk/a11y';
import { CdkDrag, CdkDropList } from '@angular/cdk/drag-drop';
import { ChangeDetectionStrategy, Component, ElementRef, Injector } from '@angular/core';
import { afterNextRender, inject, input, output } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import type { ConsistVehicle } from '@remise/contracts/operations/consist';
import { KIT, filled } from '../../../../kit';
import { t } from './texts';
import { VehicleDrawing } from './vehicle-drawing';

/** A drawn train, whose vehicles can be ordered by dragging, by the arrow keys or from a menu. */
@Component({
  selector: 'rm-train',
  imports: [KIT, CdkDrag, CdkDropList, MatMenuModule, VehicleDrawing],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <ol
      cdkDropList
      cdkDropListOrientation="mixed"
      [cdkDropListDisabled]="!editable()"
      (cdkDropListDropped)="move($event.previousIndex, $event.currentIndex)"
    >
      @for (vehicle of vehicles(); track vehicle.vehicleId) {
        <li cdkDrag cdkDragPreviewContainer="parent" [cdkDragStartDelay]="{ touch: 300, mouse: 0 }">
          <button
            [disabled]="!editable()"
            [matMenuTriggerFor]="menu"
            (keydown.arrowLeft)="move($index, $index - 1)"
            (keydown.arrowRight)="move($index, $index + 1)"
          >
            <rm-vehicle-drawing [kind]="vehicle.kind" [class.dead]="vehicle.hauledDead" />
            <strong class="small">{{ vehicle.name }}</strong>
          </button>
          <p class="small muted">
            <span class="not-on-phone">{{ t.position }}</span> {{ vehicle.brakePosition }}
            @if (vehicle.loadKg) {
              · +{{ vehicle.loadKg | amount: 't' : 3 }}
            }
            @if (vehicle.guest) {
              · {{ t.guest }}
            }
            @if (vehicle.hauledDead) {
              · {{ t.hauledDead }}
            }
          </p>
          @if (vehicle.brakeCutOut) {
            <span class="badge warn">{{ t.cutOut }}</span>
          }
          <mat-menu #menu>
            <button mat-menu-item (click)="adjust.emit(vehicle)">
              <mat-icon>tune</mat-icon>{{ t.edit }}
            </button>
            <button mat-menu-item [disabled]="$first" (click)="move($index, $index - 1)">
              <mat-icon>arrow_back</mat-icon>{{ t.forwards }}
            </button>
            <button mat-menu-item [disabled]="$last" (click)="move($index, $index + 1)">
              <mat-icon>arrow_forward</mat-icon>{{ t.backwards }}
            </button>
            <button mat-menu-item (click)="replace.emit(vehicle)">
              <mat-icon>swap_vert</mat-icon>{{ t.replace }}
            </button>
            <button mat-menu-item (click)="remove($index)">
              <mat-icon>close</mat-icon>{{ t.remove }}
            </button>
          </mat-menu>
        </li>
      }
    </ol>
  `,
  styles: `
    ol {
      display: flex;
      flex-wrap: wrap;
      row-gap: 16px;
      margin: 0;
      padding: 0;
    }
    li {
      display: block;
      width: min(150px, 33.3%);
      text-align: center;
    }
    li > button {
      display: grid;
      gap: 4px;
      width: 100%;
      padding: 0;
      border: 0;
      border-radius: 6px;
      background: none;
      color: inherit;
      font: inherit;
    }
    li > button:enabled {
      cursor: grab;
    }
    li > button:enabled:hover {
      background: var(--mat-sys-surface-container);
    }
    strong {
      padding: 0 4px;
    }
    .dead {
      opacity: 0.45;
    }
    .cdk-drag-placeholder {
      opacity: 0.25;
    }
  `,
})
export class Train {
  readonly vehicles = input.required<readonly ConsistVehicle[]>();
  readonly editable = input.required<boolean>();
  readonly changed = output<ConsistVehicle[]>();
  readonly adjust = output<ConsistVehicle>();
  readonly replace = output<ConsistVehicle>();

  protected readonly t = t;
  private readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly injector = inject(Injector);
  private readonly announcer = inject(LiveAnnouncer);

  protected move(from: number, to: number): void {
    const vehicle = this.vehicles()[from];
    if (!vehicle || to === from || !this.vehicles()[to]) return;
    this.changed.emit(this.vehicles().toSpliced(from, 1).toSpliced(to, 0, vehicle));
    void this.announcer.announce(filled(t.moved, { name: vehicle.name, position: to + 1 }));
    this.focus(to);
  }

  protected remove(index: number): void {
    this.changed.emit(this.vehicles().toSpliced(index, 1));
    this.focus(Math.max(0, index - 1));
  }

  /** An element loses the focus when it is moved within the page, or leaves it. */
  private focus(index: number): void {
    afterNextRender(
      () => this.element.querySelectorAll<HTMLElement>('li > button')[index]?.focus(),
      {
        injector: this.injector,
      },
    );
  }
}
