import { DestroyRef, Injectable, inject } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class UnsavedWork {
  readonly checks = new Set<() => boolean>();

  constructor() {
    addEventListener('beforeunload', (event) => {
      if (this.exists) event.preventDefault();
    });
  }

  get exists(): boolean {
    return [...this.checks].some((isUnsaved) => isUnsaved());
  }
}

/** For as long as the calling component lives, leaving its page asks first while this is true. */
export function guardUnsaved(isUnsaved: () => boolean): void {
  const { checks } = inject(UnsavedWork);
  checks.add(isUnsaved);
  inject(DestroyRef).onDestroy(() => checks.delete(isUnsaved));
}
