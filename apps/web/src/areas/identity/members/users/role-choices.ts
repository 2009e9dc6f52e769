import { computed, type Signal } from '@angular/core';
import { roles } from '@remise/contracts/identity/roles';
import { load, type Choice } from '../../../../kit';

export interface RoleChoices {
  /** Those that the person may not grant are disabled. */
  readonly all: Signal<Choice<number>[]>;
  nameOf(role: number): string;
}

/** The club's roles, each as "5 Betrieb gross". */
export function roleChoices(): RoleChoices {
  const loaded = load(roles.choices, () => ({}));
  const all = computed(() =>
    (loaded.value() ?? []).map(({ role, name, grantable }) => ({
      id: role,
      name: `${role} ${name}`,
      disabled: !grantable,
    })),
  );
  return { all, nameOf: (role) => all().find(({ id }) => id === role)?.name ?? String(role) };
}
