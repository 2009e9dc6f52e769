export * from './personal-data.controller';
export * from './traces';
