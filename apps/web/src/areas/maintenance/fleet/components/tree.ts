import { ChangeDetectionStrategy, Component, computed, input, signal } from '@angular/core';
import { MatMenuModule } from '@angular/material/menu';
import { components, type Place, type TreeNode } from '@remise/contracts/maintenance/components';
import { KIT, Screen, load } from '../../../../kit';
import { dayFilter } from '../workshop/address';
import { ComponentDialog } from './component-dialog';
import { LEVEL_ICONS } from './level-icons';
import { MoveDialog, type MoveKind } from './move-dialog';
import { t } from './texts';

/** What is fitted in a vehicle or a component, today or on a past day. Its content goes beside the heading. */
@Component({
  selector: 'rm-component-tree',
  imports: [KIT, MatMenuModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './tree.html',
  styles: `
    ul {
      margin: 0;
      padding: 0;
      list-style: none;
    }
    li {
      display: flex;
      align-items: center;
      gap: 6px;
      min-height: 44px;
      border-top: var(--rm-line);
    }
    li > mat-icon,
    .leaf {
      flex: none;
    }
    .leaf {
      width: 40px;
    }
    .facts {
      gap: 2px 10px;
      padding: 4px 0;
    }
  `,
})
export class ComponentTree extends Screen {
  /** Either a vehicle or a parent. */
  readonly holder = input.required<Place>();
  readonly active = input.required<boolean>();
  protected readonly t = t;
  protected readonly icons = LEVEL_ICONS;
  protected readonly asOf = dayFilter('day');
  protected readonly folded = signal<ReadonlySet<string>>(new Set());

  private readonly query = (id?: string | null): { id: string; day?: string } | undefined =>
    id ? { id, day: this.asOf.day() } : undefined;
  private readonly ofVehicle = load(components.treeOfVehicle, () =>
    this.query(this.holder().vehicleId),
  );
  private readonly ofComponent = load(components.treeOfComponent, () =>
    this.query(this.holder().parentId),
  );
  protected readonly tree = computed(() =>
    this.holder().vehicleId ? this.ofVehicle : this.ofComponent,
  );
  /** The past can only be looked at. */
  protected readonly isLive = computed(() => this.active() && !this.asOf.day());

  protected readonly rows = computed(() => {
    const nodes = this.tree().value() ?? [];
    let hiddenBelow = Infinity;
    return nodes.flatMap((node, index) => {
      if (node.depth > hiddenBelow) return [];
      hiddenBelow = this.folded().has(node.id) ? node.depth : Infinity;
      return { ...node, hasChildren: (nodes[index + 1]?.depth ?? 0) > node.depth };
    });
  });

  protected fold({ id }: TreeNode): void {
    const folded = new Set(this.folded());
    if (!folded.delete(id)) folded.add(id);
    this.folded.set(folded);
  }

  protected add(place: Place): void {
    void this.dialogs.open(ComponentDialog, { place });
  }

  protected move(component: TreeNode, move: MoveKind): void {
    void this.dialogs.open(MoveDialog, { component, move });
  }
}
