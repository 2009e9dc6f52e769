export * from './file-store';
export * from './pictures';
export * from './files.module';
export * from './open-picture';
export * from './picture-types';
export * from './pictures.module';
export type { ByteRange } from './storage';
