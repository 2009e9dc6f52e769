export { askAhead } from './ask-ahead';
export * from './bus';
export * from './context';
export * from './decorators';
export * from './event-stream';
export * from './transport';
export * from './messaging.module';
export { Every, EveryClub } from './scheduler';
