import { Global, Module, type DynamicModule, type Type } from '@nestjs/common';
import { Logger } from './logger';
import { Settings } from './settings';

/** Gives an app its `Settings` and its `Logger`. */
@Global()
@Module({})
export class RuntimeModule {
  /** The app's root module with these settings. Several apps share a process, so none reads its own. */
  static around(appModule: Type, settings: Settings, log: Logger): DynamicModule {
    const providers = [
      { provide: Settings, useValue: settings },
      { provide: Logger, useValue: log },
    ];
    return {
      module: appModule,
      imports: [{ module: RuntimeModule, providers, exports: providers }],
    };
  }
}
