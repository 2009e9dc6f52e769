import { SUPERADMIN } from '@remise/authz';
import type { RequestOf } from '@remise/contracts';
import { checklistTemplates } from '@remise/contracts/maintenance/checklist-templates';
import {
  checklistDocuments,
  checklistPhotos,
  checklists,
} from '@remise/contracts/maintenance/checklists';
import type { DemoClub } from './demo-club';
import type { DemoFleet } from './maintenance/fleet';
import { picture } from './pictures';

type Template = RequestOf<typeof checklistTemplates.club.create>;

const VISIT: Template = {
  name: 'Wagenkontrolle vor der Fahrt',
  description: 'Ein Beispiel mit erfundenen Grenzwerten.',
  sections: [
    {
      title: 'Bremse und Laufwerk',
      points: [
        {
          kind: 'yesNo',
          label: 'Handbremse wirkt und löst',
          hint: 'Von beiden Plattformen aus prüfen.',
        },
        {
          kind: 'measurement',
          label: 'Druck der Hauptleitung',
          unit: 'bar',
          minMilli: 4800,
          maxMilli: 5200,
        },
        { kind: 'measurement', label: 'Dünnste Bremssohle', unit: 'mm', minMilli: 10_000 },
        { kind: 'photo', label: 'Zustand der Bremssohlen', required: false },
      ],
    },
    {
      title: 'Wagenkasten',
      points: [
        { kind: 'yesNo', label: 'Türen und Plattformgitter schliessen' },
        { kind: 'text', label: 'Weitere Feststellungen', required: false },
      ],
    },
  ],
};

const WINTER: Template = {
  name: 'Einwintern',
  description: 'Muster des Verbands, zum Kopieren und Anpassen.',
  sections: [
    {
      title: 'Frostschutz',
      points: [
        { kind: 'yesNo', label: 'Leitungen und Behälter entwässert' },
        { kind: 'measurement', label: 'Kühlmittel frostsicher bis', unit: '°C', maxMilli: -25_000 },
        { kind: 'text', label: 'Abstellort' },
      ],
    },
  ],
};

const ANSWERS = [
  { point: '1.1', choice: 'yes' },
  { point: '1.2', valueMilli: 5000 },
  { point: '1.3', valueMilli: 8500, note: 'Achse 2, links' },
  { point: '2.1', choice: 'yes' },
] as const;

export async function seedChecklists(club: DemoClub, fleet: DemoFleet): Promise<void> {
  const workshop = club.as(4);
  const isMain = club.slug === 'dampfbahn';
  const { id: templateId } = await workshop.call(checklistTemplates.club.create, VISIT);
  const { id } = await workshop.call(checklists.start, { templateId, vehicleId: fleet.coach });
  const paper = new File(
    ['Wagenkontrolle auf Papier: ohne Befund.\n'],
    'Wagenkontrolle Saisonstart.txt',
  );
  await Promise.all([
    workshop.upload(
      checklistPhotos.operations.add,
      { ownerId: id, caption: '1.4' },
      await picture('Bremssohle', '#6b5b4a'),
    ),
    workshop.upload(checklistDocuments.add, {}, paper),
    isMain && club.as(SUPERADMIN).call(checklistTemplates.association.create, WINTER),
    ...(isMain ? ANSWERS.map((answer) => workshop.call(checklists.answer, { id, ...answer })) : []),
  ]);
  if (!isMain) return;
  await Promise.all([
    workshop.call(checklists.complete, {
      id,
      version: 1 + ANSWERS.length,
      remark: 'Sohle bestellt.',
    }),
    club.as(12).call(checklists.start, { templateId, vehicleId: fleet.coach }),
  ]);
}
