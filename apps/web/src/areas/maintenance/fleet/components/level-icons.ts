import type { Level } from '@remise/contracts/maintenance/templates';

export const LEVEL_ICONS: Readonly<Record<Level, string>> = {
  container: 'widgets',
  component: 'settings',
  part: 'hardware',
};
