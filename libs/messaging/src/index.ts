export * from './bus';
export * from './context';
export * from './decorators';
export * from './event-stream';
export * from './transport';
