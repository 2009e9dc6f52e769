import { FormControl, FormGroup } from '@angular/forms';

export type FormOf<Values> = FormGroup<{ [K in keyof Values]: FormControl<Values[K]> }>;

/** A control for each of `blank`'s fields, filled from `record` where that has the field. */
export function formOf<Values extends object>(
  blank: Values,
  record?: NoInfer<Partial<Values>>,
): FormOf<Values> {
  const controls = Object.entries(blank).map(([name, empty]: [string, unknown]) => {
    const given = record?.[name as keyof Values];
    return [name, new FormControl(given === undefined ? empty : given, { nonNullable: true })];
  });
  return new FormGroup(Object.fromEntries(controls)) as FormOf<Values>;
}

/** The blank value of a number, day or id that may be missing: `weightKg: none<number>()`. */
export const none = <Value>(): Value | null => null;
