import { unaccented } from '@remise/contracts';
import type { FormControl } from '@angular/forms';

/** "Dampfbahn Zürich" gives "dampfbahn-zuerich". */
export function slugOf(name: string): string {
  const plain = unaccented(name.normalize('NFD').replace(/([aou])\u0308/gi, '$1e'));
  return (plain.slice(0, 40).match(/[a-z0-9]+/g) ?? []).join('-');
}

/** Fills in a club's short name from its name, until the person types one. */
export function suggestSlug(name: FormControl<string>, slug: FormControl<string>): void {
  name.valueChanges.subscribe((value) => {
    if (slug.pristine) slug.setValue(slugOf(value));
  });
}
