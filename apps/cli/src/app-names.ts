export const APPS = [
  'gateway',
  'identity-svc',
  'operations-svc',
  'maintenance-svc',
  'archive-svc',
] as const;
export type App = (typeof APPS)[number];

export const isApp = (name: string): name is App => APPS.includes(name as App);
