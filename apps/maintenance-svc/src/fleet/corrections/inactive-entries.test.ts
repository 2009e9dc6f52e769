import { roles } from '@remise/contracts/identity/roles';
import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import { checklists } from '@remise/contracts/maintenance/checklists';
import { loans } from '@remise/contracts/maintenance/loans';
import { milestones } from '@remise/contracts/maintenance/milestones';
import { vehiclePapers } from '@remise/contracts/maintenance/releases';
import { workNotes } from '@remise/contracts/maintenance/work-records';
import { workflow } from '@remise/contracts/maintenance/works';
import { TestClub, pdfText, refusal } from '@remise/testing';
import { Workshop, daysAgo, targetOf } from '@remise/testing/workshop';

let shop: Workshop;

beforeAll(async () => {
  shop = new Workshop(await (await TestClub.create()).as(2));
});

test('a loan is corrected, voided and restored, and shows each step with its reason', async () => {
  const vehicle = await shop.vehicle();
  const vehicleId = vehicle.id;
  const loan = await shop.api.call(loans.create, {
    vehicleId,
    direction: 'out',
    partner: 'Tramclub',
    startsOn: daysAgo(3),
  });
  await shop.api.call(loans.update, {
    vehicleId,
    ...targetOf(loan),
    partner: 'Talbahn',
    reason: 'Verwechselt',
  });
  for (const reason of ['Abgesagt', 'Nochmals gesendet'])
    await shop.api.call(loans.deactivate, { vehicleId, id: loan.id, reason });
  expect(await shop.blockers(vehicle)).toEqual([]);
  expect(await shop.api.call(loans.restore, { vehicleId, id: loan.id })).toMatchObject({
    voided: false,
    corrections: [
      {
        kind: 'corrected',
        reason: 'Verwechselt',
        changes: [{ field: 'partner', before: 'Tramclub' }],
      },
      { kind: 'voided', reason: 'Abgesagt' },
      { kind: 'restored' },
    ],
  });
});

test('a milestone keeps what it said, also when no reason is given', async () => {
  const { id: vehicleId } = await shop.vehicle();
  const built = await shop.api.call(milestones.create, { vehicleId, date: '1907', title: 'Bau' });
  await shop.api.call(milestones.update, { vehicleId, ...targetOf(built), date: '1908' });
  await shop.api.call(milestones.deactivate, { vehicleId, id: built.id, reason: 'Andere Lok' });
  expect((await shop.api.call(milestones.list, { vehicleId, inactive: true })).items).toMatchObject(
    [
      {
        voided: true,
        corrections: [{ changes: [{ field: 'day', before: '1907' }] }, { reason: 'Andere Lok' }],
      },
    ],
  );
});

test('a closed work’s note changes only with a reason, and the file shows what was voided', async () => {
  const vehicle = await shop.vehicle();
  const work = await shop.defect(vehicle);
  const { id: templateId } = await shop.api.call(checklistTemplates.club.create, {
    name: 'Bremsprobe',
    sections: [{ title: 'Bremse', points: [{ label: 'Löst', kind: 'yesNo' }] }],
  });
  const checklist = await shop.api.call(checklists.start, { templateId, workId: work.id });
  const note = await shop.api.call(workNotes.add, { workId: work.id, text: 'Linksseitig' });
  await shop.api.call(workflow.close, targetOf(work));

  const change = { ...targetOf(note), text: 'Rechtsseitig' };
  expect((await refusal(shop.api.call(workNotes.update, change))).code).toBe('work.wrong-phase');
  await shop.api.call(workNotes.update, { ...change, reason: 'Seitenverkehrt' });
  await shop.api.call(workNotes.deactivate, { id: note.id, reason: 'Fremdnotiz' });
  await shop.api.call(checklists.deactivate, { id: checklist.id, reason: 'Fehlstart' });

  const file = await pdfText(
    await shop.api.send(vehiclePapers.maintenanceFile, { id: vehicle.id }),
  );
  for (const word of [
    'Linksseitig',
    'Rechtsseitig',
    'Seitenverkehrt',
    'Fremdnotiz',
    'Bremsprobe',
    'Fehlstart',
  ])
    expect(file).toContain(word);
});

test('the file says why an open work was voided only to those who may view its steps', async () => {
  const club = await TestClub.create();
  const own = new Workshop(await club.as(2));
  const vehicle = await own.vehicle();
  const work = await own.defect(vehicle, { title: 'Pfeife' });
  await own.api.call(workflow.void, { ...targetOf(work), reason: 'Doppelmeldung' });
  const file = async () =>
    pdfText(await own.api.send(vehiclePapers.maintenanceFile, { id: vehicle.id }));
  expect(await file()).toContain('Doppelmeldung');

  const { version } = await club.superadmin.call(roles.matrix, {});
  await club.superadmin.call(roles.change, {
    version,
    changes: [{ resource: 'works.status', role: 2, mark: '' }],
  });
  const limited = await file();
  expect(limited).toContain('Pfeife');
  expect(limited).not.toContain('Doppelmeldung');
});
