export * from './source.controller';
export type { ViewSource } from './view-query';
