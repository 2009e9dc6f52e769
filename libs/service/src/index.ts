// All that a feature needs from the platform, so that it has one import for it.
export { Bus, Context, Every, EveryClub, Handles, askAhead } from '@remise/messaging';
export {
  ClubRecord,
  FairShare,
  Reader,
  SharedRecord,
  Sql,
  Store,
  Transaction,
} from '@remise/persistence';
export { all, ifGiven, join, raw, restorable, sql, unlessWithdrawn } from '@remise/persistence';
export {
  clubTable,
  foreignKey,
  migration,
  rowSecurity,
  sharedTable,
  sortByValue,
  uniqueText,
} from '@remise/persistence';
export type { Change, EntityClass, Migration, Target, Values, Where } from '@remise/persistence';
export { allViewed, viewed, type View } from '@remise/persistence';
export * from './directory';
export * from './events';
export * from './leased-queue';
export type * from './service-definition';
export * from './service.module';
export * from './start-service';
