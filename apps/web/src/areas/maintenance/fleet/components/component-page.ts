import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { components, type Component as Part } from '@remise/contracts/maintenance/components';
import { KIT, Screen, load } from '../../../../kit';
import { MoveDialog, type MoveKind } from './move-dialog';
import { placeOf } from './place';
import { t } from './texts';

@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <rm-loading [of]="component" />
    @if (component.value(); as part) {
      @let isFitted = part.vehicleId || part.parentId;
      <rm-page
        [back]="part.vehicleId ? '/vehicles/' + part.vehicleId + '/components' : '/components'"
        [heading]="part.name"
        [subheading]="placeOf(part)"
      >
        <ng-container badges>
          @if (part.safetyCritical) {
            <span class="badge warn"><mat-icon>shield</mat-icon>{{ t.critical }}</span>
          }
          @if (!part.active) {
            <span class="badge">{{ t.inactive }}</span>
          }
        </ng-container>
        <ng-container actions>
          <rm-history-button [of]="part.id" />
          @if (!isFitted) {
            <rm-lifecycle-button [record]="part" [lifecycle]="components" />
          }
          @if (part.active && session.can(components.fit)) {
            @for (kind of isFitted ? moves.fitted : moves.stored; track kind) {
              <button [matButton]="$last ? 'filled' : 'outlined'" (click)="move(part, kind)">
                {{ t.moves[kind] }}
              </button>
            }
          }
        </ng-container>
        <rm-tabs />
      </rm-page>
    }
  `,
})
export class ComponentPage extends Screen {
  readonly id = input.required<string>();
  /** The tabs read it from here. */
  readonly component = load(components.get, () => ({ id: this.id() }));
  protected readonly t = t;
  protected readonly components = components;
  protected readonly placeOf = placeOf;
  protected readonly moves = { fitted: ['remove', 'swap'], stored: ['store', 'fit'] } as const;

  protected move(component: Part, move: MoveKind): void {
    void this.dialogs.open(MoveDialog, { component, move });
  }
}
