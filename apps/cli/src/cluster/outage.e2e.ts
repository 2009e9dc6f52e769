import { setUp } from '@remise/testing';
import { fillIn, press, saveDialog, sees, useBrowser } from '@remise/testing/browser';
import { Cluster } from './cluster.fixture';

const browser = useBrowser();
const cluster = new Cluster();
afterAll(() => cluster.stop());

test('while a service is down its pages say so, the others work, and a retry brings it back', async () => {
  await cluster.start();
  const [gateway] = await Promise.all(
    ['gateway', 'identity-svc', 'operations-svc'].map((name) => cluster.serve(name)),
  );
  const admin = await setUp(gateway.process);

  const vehicles = await browser.visit(admin, '/vehicles');
  await sees(vehicles, /Der Dienst «.+» antwortet gerade nicht/);

  const places = await browser.visit(admin, '/places');
  await press(places, 'Neuer Ort');
  await fillIn(places, { Name: 'Bauma' });
  await saveDialog(places);
  await sees(places, 'Bauma');

  await cluster.serve('maintenance-svc');
  await press(vehicles, 'Nochmals versuchen');
  await sees(vehicles, 'Noch keine Fahrzeuge');
}, 300_000);
