import 'reflect-metadata';
import { Lifetime, readEnvironment } from '@remise/runtime';
import { serveService } from '@remise/service';
import { operationsService } from '.';

new Lifetime().run((lifetime) =>
  serveService(operationsService, readEnvironment(process.env), lifetime),
);
