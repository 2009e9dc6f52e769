import { CREATE, DELETE_ANY, DELETE_OWN, EDIT, VIEW, markOf, type Mark, type Mask } from './marks';
import {
  RESOURCES,
  splitPermission,
  type Action,
  type Permission,
  type Resource,
} from './resources';

const FIRST_CHARACTER = 'A'.charCodeAt(0);

/** The bit that an action needs. Deleting depends on who created the record. */
export function requiredMask(action: Action, isOwn: boolean): Mask {
  if (action === 'view') return VIEW;
  if (action === 'edit') return EDIT;
  if (action === 'create') return CREATE;
  return isOwn ? DELETE_OWN : DELETE_ANY;
}

/** What one person may do in one club: the union of their roles, one look-up a decision. */
export class Rights {
  static readonly none = new Rights(() => 0);

  private readonly masks: Record<Resource, Mask>;

  constructor(maskFor: (resource: Resource, index: number) => Mask) {
    // Without a prototype, V8 keeps it as a hash table, which is the quickest for changing keys.
    this.masks = Object.create(null) as Record<Resource, Mask>;
    for (const [index, resource] of RESOURCES.entries())
      this.masks[resource] = maskFor(resource, index);
  }

  static decode(encoded: string): Rights {
    return new Rights((_, index) => encoded.charCodeAt(index) - FIRST_CHARACTER || 0);
  }

  /**
   * `isOwn` says whether the person created the record, and matters only for `delete`. Left out,
   * the answer is whether they may deactivate anything at all, which is all a route can know.
   */
  can(resource: Resource, action: Action, isOwn = true): boolean {
    return (this.masks[resource] & requiredMask(action, isOwn)) !== 0;
  }

  has(permission: Permission, isOwn = true): boolean {
    return this.can(...splitPermission(permission), isOwn);
  }

  mark(resource: Resource): Mark {
    return markOf(this.masks[resource]);
  }

  marks(): Record<Resource, Mark> {
    const entries = RESOURCES.map((resource) => [resource, this.mark(resource)]);
    return Object.fromEntries(entries) as Record<Resource, Mark>;
  }

  /** One character a page, small enough to travel with every message. */
  encode(): string {
    return String.fromCharCode(...RESOURCES.map((name) => FIRST_CHARACTER + this.masks[name]));
  }
}
