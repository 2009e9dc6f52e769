export * from './certificate';
export * from './checks';
export * from './clubs';
export * from './installation';
export * from './process';
export * from './own-installation';
export * from './own-demo';
