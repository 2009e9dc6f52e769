export * from './logger';
export * from './metrics';
export * from './secrets';
export * from './settings';
export * from './startup';
export * from './version';
