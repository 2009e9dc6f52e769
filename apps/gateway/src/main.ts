import 'reflect-metadata';
import { Lifetime, readEnvironment } from '@remise/runtime';
import { serveGateway } from './start-gateway';

new Lifetime().run((lifetime) => serveGateway(readEnvironment(process.env), lifetime));
