export * from './decision';
export * from './grants';
export * from './marks';
export * from './matrix';
export * from './page-names';
export * from './resources';
export * from './rights';
export * from './roles';
export { DEPARTURES } from './sheet.generated';
