/**
 * 1'637.05. `scale` shifts a whole number of small units: 42500 kg with scale 3 is 42.5 (t).
 * `decimals` fixes how many are shown; without it, as many as the value has.
 */
export function formatNumber(value: number, scale = 0, decimals?: number): string {
  return (value / 10 ** scale)
    .toLocaleString('en-US', {
      minimumFractionDigits: decimals,
      maximumFractionDigits: decimals ?? 8,
    })
    .replaceAll(',', "'");
}

/**
 * Reads `1'637.05`, `1’637.05` or `1637,05`, shifted by `scale` on the digits, so that no binary
 * fraction creeps in. Gives `undefined` for what is no number.
 */
export function parseNumber(text: string, scale = 0): number | undefined {
  const digits = text.replace(/['’\s]/g, '').replace(',', '.');
  return /^-?(\d+\.?\d*|\.\d+)$/.test(digits) ? Number(`${digits}e${scale}`) : undefined;
}
