// What a record names may be deactivated later. That neither drops it nor stands in the way of a save.
import type { ApiClient } from '@remise/contracts';
import { addresses } from '@remise/contracts/identity/addresses';
import { functions } from '@remise/contracts/identity/functions';
import { groups } from '@remise/contracts/identity/groups';
import { users } from '@remise/contracts/identity/users';
import { actions } from '@remise/contracts/maintenance/actions';
import { appointmentTemplates, appointments } from '@remise/contracts/maintenance/appointments';
import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import { dutyTemplates } from '@remise/contracts/operations/duty-templates';
import { runs } from '@remise/contracts/operations/runs';
import { TestClub, refusal } from '@remise/testing';
import { Railway, inDays } from '@remise/testing/railway';
import { targetOf } from '@remise/testing/workshop';

let api: ApiClient;
beforeAll(async () => (api = await (await TestClub.create()).as(2)));

const person = (lastName: string) => api.call(users.create, { firstName: 'Eva', lastName });

test('a group keeps an inactive member, whether or not a save lists its members', async () => {
  const [stays, pauses, leaves] = [await person('A'), await person('B'), await person('C')];
  const { id } = await api.call(groups.create, {
    name: 'Chor',
    memberIds: [stays.id, pauses.id, leaves.id],
  });
  await api.call(users.deactivate, { id: pauses.id });
  await api.call(groups.update, { id, version: 1, description: 'Singt' });
  await api.call(groups.update, { id, version: 2, memberIds: [stays.id] });
  await api.call(users.restore, { id: pauses.id });
  expect((await api.call(groups.get, { id })).memberIds).toEqual([stays.id, pauses.id]);
});

test('a user and a duty template keep an inactive function', async () => {
  const [old, added] = [
    await api.call(functions.create, { name: 'Alt' }),
    await api.call(functions.create, { name: 'Neu' }),
  ];
  const user = await api.call(users.setFunctions, {
    ...targetOf(await person('D')),
    functionIds: [old.id],
  });
  const duties = [{ functionId: old.id, startTime: '08:00', endTime: '12:00' }];
  const template = await api.call(dutyTemplates.create, { name: 'Sonntag', duties });
  await api.call(functions.deactivate, { id: old.id });

  const saved = await api.call(users.setFunctions, { ...targetOf(user), functionIds: [added.id] });
  expect(saved.functionIds).toEqual([added.id, old.id]);
  await api.call(dutyTemplates.update, { ...targetOf(template), name: 'Feiertag', duties });
  expect((await refusal(api.call(dutyTemplates.create, { name: 'Montag', duties }))).status).toBe(
    422,
  );
});

test('a run keeps an inactive customer', async () => {
  const { id: customerId } = await api.call(addresses.create, { name: 'Turnverein' });
  const run = await (await Railway.of(api)).run({ customerId });
  await api.call(addresses.deactivate, { id: customerId });
  const values = { ...targetOf(run), customerId, description: 'Mit Apéro' };
  expect(await api.call(runs.updateDetails, values)).toMatchObject({ customerId });
});

test('an appointment keeps an inactive vehicle', async () => {
  const { id: vehicleId } = await api.call(vehicles.create, { name: 'Tigerli' });
  const { create, update } = appointments.manual;
  const appointment = await api.call(create, { title: 'Waschen', day: inDays(9), vehicleId });
  await api.call(vehicles.deactivate, { id: vehicleId });
  expect(await api.call(update, { ...targetOf(appointment), title: 'Putzen' })).toMatchObject({
    vehicleId,
  });
});

test('an action keeps an inactive checklist template, and a template an inactive action', async () => {
  const sections = [{ title: 'Kessel', points: [{ kind: 'yesNo' as const, label: 'Dicht' }] }];
  const { id: checklistTemplateId } = await api.call(checklistTemplates.club.create, {
    name: 'Rundgang',
    sections,
  });
  const action = await api.call(actions.create, {
    name: 'Prüfen',
    kind: 'startChecklist',
    checklistTemplateId,
  });
  const template = await api.call(appointmentTemplates.create, {
    title: 'Frühling',
    actionId: action.id,
  });
  await api.call(checklistTemplates.club.deactivate, { id: checklistTemplateId });
  expect(await api.call(actions.update, { ...targetOf(action), name: 'Ansehen' })).toMatchObject({
    checklistTemplateId,
  });

  await api.call(actions.deactivate, { id: action.id });
  const values = { ...targetOf(template), title: 'Herbst', actionId: action.id };
  expect(await api.call(appointmentTemplates.update, values)).toMatchObject({
    actionId: action.id,
  });
});
