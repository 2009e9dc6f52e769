import 'reflect-metadata';
import { Lifetime, readEnvironment } from '@remise/runtime';
import { serveService } from '@remise/service';
import { identityService } from '.';

new Lifetime().run((lifetime) =>
  serveService(identityService, readEnvironment(process.env), lifetime),
);
