import { defineTexts, formatNumber, translate, type Language } from '@remise/contracts';
import {
  BRAKE_LABELS,
  brakeTable,
  formatPositions,
  withUnit,
} from '@remise/contracts/operations/brakes';
import type { BrakeSheet, Brakes } from '@remise/contracts/operations/brakes';
import { ROUNDING_NAMES } from '@remise/contracts/operations/operating-rules';
import { INK, facts, heading, table, type Content } from '@remise/documents';
import { TRAIN_LABELS } from '@remise/contracts/operations/trains';

const TEXTS = defineTexts({
  ...BRAKE_LABELS,
  trains: TRAIN_LABELS.trains,
  signature: {
    de: 'Datum, Zeit und Unterschrift',
    en: 'Date, time and signature',
    fr: 'Date, heure et signature',
  },
});

const ROOM_TO_SIGN = '\n\n';

function block(
  section: BrakeSheet,
  { trainCategory, rounding }: Brakes,
  language: Language,
): Content {
  const t = translate(TEXTS, language);
  const { result, faults } = section;
  const step = result ? `: ${t.step} ${trainCategory} ${result.step ?? t.noStep}` : '';
  const title = heading(`${section.fromName} – ${section.toName}${step}`);
  const warnings = faults
    .filter(({ blocking }) => blocking)
    .map(({ text }): Content => ({ text, color: INK.alert, bold: true, margin: [0, 0, 0, 3] }));
  if (!result) return [title, warnings];

  const { worstPart: worst } = result;
  const exact = `${t.exact} ${formatNumber(result.exactRatio, 0, 2)} %`;
  return {
    unbreakable: true,
    stack: [
      title,
      warnings,
      table(
        [
          { title: '', width: '*' },
          ...[t.traction, t.load, t.total].map((name) => ({
            title: name,
            width: 90,
            numeric: true,
          })),
        ],
        brakeTable(result).map(({ label, cells }) => [t[label], ...cells]),
      ),
      facts([
        ...(section.trainNumbers.length > 0
          ? [[t.trains, section.trainNumbers.join(', ')] as const]
          : []),
        [t.rulingSection, section.rulingSection],
        [t.position, formatPositions(result)],
        [t.ratio, `${result.ratio} % (${exact}, ${ROUNDING_NAMES[rounding][language]})`],
        [t.requiredRatio, withUnit(section.requiredRatio, '%')],

        [
          t.worstPart,
          worst && `${worst.ratio} % (${[...new Set([worst.first, worst.last])].join(' – ')})`,
        ],
        ...(section.requiredPartialRatio === null
          ? []
          : [[t.requiredPartialRatio, withUnit(section.requiredPartialRatio, '%')] as const]),
        [t.requiredHolding, withUnit(section.requiredHoldingKn, 'kN')],
        [t.gradient, withUnit(section.gradientPermille, '‰')],
        [t.cutOut, result.cutOut.join(', ')],
        [t.firstVehicle, result.firstVehicle],
        [t.lastVehicle, result.lastVehicle],
        [t.signature, ROOM_TO_SIGN],
      ]),
    ],
  };
}

export function brakeSheet(brakes: Brakes, language: Language): Content {
  return brakes.sheets.map((section) => block(section, brakes, language));
}
