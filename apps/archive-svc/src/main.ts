import 'reflect-metadata';
import { Lifetime, readEnvironment } from '@remise/runtime';
import { serveService } from '@remise/service';
import { archiveService } from '.';

new Lifetime().run((lifetime) =>
  serveService(archiveService, readEnvironment(process.env), lifetime),
);
