export * from './file-store';
export * from './pictures';
