import { Global, Module } from '@nestjs/common';
import { Documents } from './pdf-renderer';

@Global()
@Module({ providers: [Documents], exports: [Documents] })
export class DocumentsModule {}
