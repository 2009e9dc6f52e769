import { defineTexts, type Text } from '@remise/contracts';
import { CHOICE_NAMES } from '@remise/contracts/maintenance/checklist-answers';
import { LEVEL_NAMES } from '@remise/contracts/maintenance/templates';
import { PHASE_NAMES } from '@remise/contracts/maintenance/works';
import { TABLE_NAMES } from '@remise/contracts/tables';

export type Names = Readonly<Partial<Record<string, Text>>>;

const AVAILABILITY_NAMES = defineTexts({
  available: { de: 'Verfügbar', en: 'Available', fr: 'Disponible' },
  open: { de: 'Offen', en: 'Open', fr: 'Ouvert' },
  unavailable: { de: 'Nicht verfügbar', en: 'Unavailable', fr: 'Indisponible' },
});

const STOCK_KIND_NAMES = defineTexts({
  'spare-parts': { de: 'Ersatzteil', en: 'Spare part', fr: 'Pièce de rechange' },
  consumables: { de: 'Verbrauchsmaterial', en: 'Consumable', fr: 'Consommable' },
});

/** The words for the choices that no one table declares, by the field or by `table.field`. */
export const CHOICES: Readonly<Partial<Record<string, Names>>> = {
  availability: AVAILABILITY_NAMES,
  choice: CHOICE_NAMES,
  level: LEVEL_NAMES,
  phase: PHASE_NAMES,
  scope: TABLE_NAMES,
  'stock_item.kind': STOCK_KIND_NAMES,
};
