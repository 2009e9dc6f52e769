import { DestroyRef, Injectable, inject } from '@angular/core';

@Injectable({ providedIn: 'root' })
export class UnsavedWork {
  readonly checks = new Set<() => boolean>();
  /** False before a club is entered: an address or a password is no work to lose. */
  isWorthAsking = true;
  private running = 0;

  constructor() {
    addEventListener('beforeunload', (event) => {
      if (this.exists || this.running > 0) event.preventDefault();
    });
  }

  /** For work that outlives its page, but not the app: closing or reloading asks first. */
  during<Result>(work: Promise<Result>): Promise<Result> {
    this.running++;
    return work.finally(() => this.running--);
  }

  get exists(): boolean {
    return this.isWorthAsking && [...this.checks].some((isUnsaved) => isUnsaved());
  }
}

/** For as long as the calling component lives, leaving its page asks first while this is true. */
export function guardUnsaved(isUnsaved: () => boolean): void {
  const { checks } = inject(UnsavedWork);
  checks.add(isUnsaved);
  inject(DestroyRef).onDestroy(() => checks.delete(isUnsaved));
}
