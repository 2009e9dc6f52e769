import { Module } from '@nestjs/common';
import { FilesModule } from '@remise/files';
import { MessagingModule } from '@remise/messaging';
import { ApiModule } from './api/api.module';

@Module({ imports: [MessagingModule, FilesModule, ApiModule] })
export class AppModule {}
