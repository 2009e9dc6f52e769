import { Global, Module } from '@nestjs/common';
import { Settings } from '@remise/runtime';
import { FileStore } from './file-store';

@Global()
@Module({
  providers: [
    {
      provide: FileStore,
      inject: [Settings],
      useFactory: (settings: Settings) => FileStore.open(settings),
    },
  ],
  exports: [FileStore],
})
export class FilesModule {}
