import { inject, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, Router, type Params } from '@angular/router';
import { map } from 'rxjs';

export type QueryParam<Value> = Signal<Value> & { set(value: Value | null): void };

/** Changes of one tick go into one navigation; apart, each would undo the one before. */
let pending: Params | undefined;

/** A filter or view that lives in the address, so that it survives a reload and can be shared. */
export function queryParam<Value extends string = string>(
  name: string,
  fallback: NoInfer<Value>,
): QueryParam<Value> {
  const router = inject(Router);
  const values = inject(ActivatedRoute).queryParamMap.pipe(
    map((params) => (params.get(name) ?? fallback) as Value),
  );
  const set = (value: Value | null): void => {
    if (!pending) {
      queueMicrotask(() => {
        void router.navigate([], {
          queryParams: pending,
          queryParamsHandling: 'merge',
          replaceUrl: true,
        });
        pending = undefined;
      });
    }
    pending = { ...pending, [name]: value === fallback ? null : value };
  };
  return Object.assign(toSignal(values, { requireSync: true }), { set });
}
