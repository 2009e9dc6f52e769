import { computed, effect, inject } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl } from '@angular/forms';
import { ActivatedRoute } from '@angular/router';
import type { Signal } from '@angular/core';
import { queryParam } from '../../../../kit';

/** For a component that serves several pages: which of `names` its declared path holds. */
export function variantOf<Name extends string>(
  names: readonly Name[],
  route = inject(ActivatedRoute),
): Name {
  const segments = route.routeConfig?.path?.split('/') ?? [];
  return (
    names.find((name) => segments.includes(name)) ??
    variantOf(names, route.parent as ActivatedRoute)
  );
}

export interface DayFilter {
  readonly control: FormControl<string | null>;
  readonly day: Signal<string | undefined>;
}

/** A day that is typed into an `rm-day` and kept in the address. */
export function dayFilter(name: string): DayFilter {
  const param = queryParam(name, '');
  const control = new FormControl(param() || null);
  const typed = toSignal(control.valueChanges, { initialValue: control.value });
  effect(() => param.set(typed()));
  return { control, day: computed(() => typed() ?? undefined) };
}

/** A filter's value as an operation takes it: left out while none is chosen. */
export const chosen = <Value extends string>(param: Signal<Value | ''>): Value | undefined =>
  param() || undefined;
