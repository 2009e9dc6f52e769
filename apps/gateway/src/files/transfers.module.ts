import { Module } from '@nestjs/common';
import { FileStore } from '@remise/files';
import { Every } from '@remise/messaging';
import { Transfers } from './transfers';

/** Files on their way in and out. */
@Module({ providers: [Transfers], exports: [Transfers] })
export class TransfersModule {
  constructor(private readonly files: FileStore) {}

  @Every(3_600_000)
  sweep(): Promise<void> {
    return this.files.sweep();
  }
}
