export * from './file-store';
export * from './pictures';
export * from './files.module';
