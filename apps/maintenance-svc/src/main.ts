import 'reflect-metadata';
import { Lifetime, readEnvironment } from '@remise/runtime';
import { serveService } from '@remise/service';
import { maintenanceService } from '.';

new Lifetime().run((lifetime) =>
  serveService(maintenanceService, readEnvironment(process.env), lifetime),
);
