import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { dayOf, recordProblems, type ById, type InputOf } from '@remise/contracts';
import { configurationProblems as problems } from '@remise/contracts/maintenance/configuration-problems';
import { configurations } from '@remise/contracts/maintenance/configurations';
import type {
  ConfigurationNode,
  ConfigurationOutline,
} from '@remise/contracts/maintenance/configurations';
import type { Level } from '@remise/contracts/maintenance/templates';
import { Context, Store, type Reader, type Transaction } from '@remise/service';
import { ComponentEntity, FittingEntity } from '../components/component.entity';
import { momentOf } from '../days/days.rules';
import { TemplateEntity } from '../component-templates/template.entity';
import { log } from '../logbook/log';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { Workshop } from '../workshop/workshop';
import { ConfigurationEntity } from './configuration.entity';
import { expand, type Piece } from './configurations.rules';

type Line = ConfigurationNode & { templateName: string; level: Level; safetyCritical: boolean };

async function linesOf(reader: Reader, nodes: readonly ConfigurationNode[] = []): Promise<Line[]> {
  const templates = await reader.find(TemplateEntity, { id: nodes.map((node) => node.templateId) });
  return nodes.map((node, index) => {
    const template = templates.find(({ id }) => id === node.templateId);
    if (!template) throw recordProblems.unknownReference().at(`nodes.${index}.templateId`);
    const { name: templateName, level, safetyCritical } = template;
    return { ...node, name: node.name || templateName, templateName, level, safetyCritical };
  });
}

async function outlined(
  reader: Reader,
  configuration: ConfigurationEntity,
): Promise<ConfigurationOutline> {
  return { ...configuration, nodes: await linesOf(reader, configuration.nodes) };
}

/** Level by level, because each needs its parents' ids. */
async function build(
  tx: Transaction,
  vehicle: VehicleEntity,
  pieces: Piece<Line>[],
  fittedAt: string,
): Promise<void> {
  const moveId = randomUUID();
  const made = new Map<Piece<Line> | null, ComponentEntity>();
  for (let depth = 0; made.size < pieces.length; depth++) {
    const level = pieces.filter(({ line }) => line.depth === depth);
    const rows = level.map(({ line, name, parent }) => ({
      ...line,
      name,
      vehicleId: vehicle.id,
      parentId: made.get(parent)?.id,
    }));
    for (const [index, component] of (await tx.insertMany(ComponentEntity, rows)).entries())
      made.set(level[index] as Piece<Line>, component);
  }
  await tx.insertMany(
    FittingEntity,
    [...made.values()].map(({ id, parentId }) => ({
      componentId: id,
      parentId,
      vehicleId: parentId ? null : vehicle.id,
      fittedAt,
      fittedBy: moveId,
      byConfiguration: true,
    })),
  );
  const entry = {
    kind: 'fitted',
    sourceId: moveId,
    day: dayOf(fittedAt, tx.ctx.club.timeZone),
    vehicleId: vehicle.id,
  } as const;
  await log(
    tx,
    ...pieces.map((piece) => ({
      ...entry,
      componentId: made.get(piece)?.id,
      subject: piece.name,
      place: (piece.parent ?? vehicle).name,
    })),
  );
}

/** Checks a configuration's outline, and makes a vehicle's components from it. */
@Injectable()
export class ConfigurationsService {
  constructor(
    private readonly store: Store,
    private readonly workshop: Workshop,
  ) {}

  async get(ctx: Context, { id }: ById): Promise<ConfigurationOutline> {
    const reader = this.store.read(ctx);
    return outlined(reader, await reader.get(ConfigurationEntity, id));
  }

  create(
    ctx: Context,
    input: InputOf<typeof configurations.create>,
  ): Promise<ConfigurationOutline> {
    return this.store.write(ctx, async (tx) => {
      const size = expand(await linesOf(tx, input.nodes)).length;
      return outlined(tx, await tx.insert(ConfigurationEntity, { ...input, size }));
    });
  }

  update(
    ctx: Context,
    input: InputOf<typeof configurations.update>,
  ): Promise<ConfigurationOutline> {
    return this.store.write(ctx, async (tx) => {
      const size = input.nodes && expand(await linesOf(tx, input.nodes)).length;
      return outlined(tx, await tx.update(ConfigurationEntity, input, { ...input, size }));
    });
  }

  apply(ctx: Context, input: InputOf<typeof configurations.apply>): Promise<{ created: number }> {
    return this.workshop.write(ctx, async (tx) => {
      const { nodes } = await tx.load(ConfigurationEntity, input);
      const vehicle = await tx.reference(VehicleEntity, input.vehicleId, 'vehicleId');
      const pieces = expand(await linesOf(tx, nodes));
      if (pieces.length === 0) throw problems.empty();
      const name = pieces.filter(({ parent }) => !parent).map((piece) => piece.name);
      const twin = await tx.findOne(ComponentEntity, {
        vehicleId: vehicle.id,
        parentId: null,
        name,
      });
      if (twin)
        throw problems.alreadyApplied({ vehicle: vehicle.name, name: twin.name }).at('vehicleId');
      await build(tx, vehicle, pieces, momentOf(input, ctx.club.timeZone, new Date()));
      return { created: pieces.length };
    });
  }
}
