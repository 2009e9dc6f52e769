/** For numbers where a field that was left empty plainly means 0. */
export function zeroIfEmpty<Values extends object>(
  values: Values,
  fields: readonly (keyof Values)[],
): Values {
  return { ...values, ...Object.fromEntries(fields.map((field) => [field, values[field] ?? 0])) };
}
