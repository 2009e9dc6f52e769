import { LABELS } from '@remise/contracts/core/labels';
import type { Texts, Translated } from '@remise/contracts/core/texts';
import { texts } from './texts';

/** The labels of up to two tables' fields as they are declared, and those that all tables share. */
export function fieldLabels<First extends Texts = typeof LABELS, Second extends Texts = First>(
  first?: { readonly fields: First },
  second?: { readonly fields: Second },
): Translated<typeof LABELS & First & Second> {
  return texts({ ...LABELS, ...first?.fields, ...second?.fields }) as Translated<
    typeof LABELS & First & Second
  >;
}
