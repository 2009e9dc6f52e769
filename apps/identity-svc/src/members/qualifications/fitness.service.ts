import { Injectable } from '@nestjs/common';
import { pageFrom, type ById, type InputOf } from '@remise/contracts';
import {
  directory,
  type Fitness,
  type FitnessOverTime,
} from '@remise/contracts/identity/directory';
import { qualifications } from '@remise/contracts/identity/qualifications';
import type {
  Assessment,
  HeldFunction,
  QualificationGrid,
} from '@remise/contracts/identity/qualifications';
import { Context, Store, ifGiven, sql } from '@remise/service';
import { nameOf } from '../../clubs/names/user-names';
import { ownUserId } from '../../clubs/roles/membership';
import { standsAs } from '../certificates/certificates.rules';
import { FunctionEntity } from '../functions/function.entity';
import { idsWithinReach, isWithinReach } from '../users/reach';
import { UserEntity } from '../users/user.entity';
import { Register } from './register';

/** Works out who may do what on a day, from their certificates. */
@Injectable()
export class FitnessService {
  constructor(private readonly store: Store) {}

  async overTime(
    ctx: Context,
    { functionIds, userIds, from, to }: InputOf<typeof directory.fitness>,
  ): Promise<FitnessOverTime[]> {
    const reader = this.store.read(ctx);
    const [people, functions] = await Promise.all([
      reader.query<Pick<UserEntity, 'id' | 'functionIds'>>(sql`
        SELECT id, function_ids AS "functionIds" FROM club_user
        WHERE club_id = ${ctx.club.id} AND id = ANY(${userIds}) AND active AND function_ids && ${functionIds}`),
      reader.find(FunctionEntity, { id: functionIds }),
    ]);
    const register = await Register.of(reader, people);
    return functions.flatMap(({ id: functionId, qualificationIds }) => {
      const needs = register.needs(qualificationIds);
      return people
        .filter((person) => person.functionIds.includes(functionId))
        .map(({ id: userId }) => ({
          functionId,
          userId,
          stretches: register.stretches(userId, needs, from, to),
        }));
    });
  }

  async fitnessOn(
    ctx: Context,
    { functionId, days }: InputOf<typeof qualifications.fitness>,
  ): Promise<Fitness[]> {
    const reader = this.store.read(ctx);
    const { qualificationIds } = await reader.reference(FunctionEntity, functionId, 'functionId');
    const reached = ifGiven({ id: await idsWithinReach(reader), active: true });
    const people = await reader.find(UserEntity, reached, 'lastName', 'firstName');
    const holders = people.filter(({ functionIds }) => functionIds.includes(functionId));
    const register = await Register.of(reader, holders);
    const needs = register.needs(qualificationIds);
    return days.map((day) => {
      const verdicts = holders.map(({ id }) => ({
        userId: id,
        gaps: register.gaps(id, needs, day),
      }));
      return {
        functionId,
        day,
        fit: verdicts.filter(({ gaps }) => gaps.length === 0).map(({ userId }) => userId),
        unfit: verdicts.filter(({ gaps }) => gaps.length > 0),
      };
    });
  }

  async grid(ctx: Context, query: InputOf<typeof qualifications.grid>): Promise<QualificationGrid> {
    const { q, standing, day = ctx.today } = query;
    const reader = this.store.read(ctx);
    const reached = await idsWithinReach(reader);
    const found = await reader.lookUp(UserEntity, { q }, 'lastName', 'firstName');
    const matching = found.filter(({ id }) => reached?.includes(id) ?? true);
    // Only a filter by standing needs everyone assessed.
    const page = standing ? undefined : pageFrom(matching, query);
    const people = page?.items ?? matching;
    const register = await Register.of(reader, people);
    const columns = register.qualifications.filter(({ active }) => active);
    const needs = columns.map(({ id }) => register.needs([id]));
    const rows = people
      .map((person) => ({
        id: person.id,
        name: nameOf(person),
        // A qualification needs at least one certificate, so there is always an assessment.
        cells: needs.map((types) => register.assess(person.id, types, day) as Assessment),
      }))
      .filter(({ cells }) => !standing || cells.some((cell) => standsAs(cell, standing)));
    return {
      ...(page ? { ...page, items: rows } : pageFrom(rows, query)),
      qualifications: columns,
    };
  }

  async functionsOf(ctx: Context, { id }: ById): Promise<HeldFunction[]> {
    const inReach = await isWithinReach(this.store.read(ctx), id);
    return this.heldBy(ctx, id, inReach && ctx.can('users.certificates:view'));
  }

  myFunctions(ctx: Context): Promise<HeldFunction[]> {
    return this.heldBy(ctx, ownUserId(ctx), ctx.can('account.certificates:view'));
  }

  private async heldBy(
    ctx: Context,
    userId: string,
    seesCertificates: boolean,
  ): Promise<HeldFunction[]> {
    const reader = this.store.read(ctx);
    const user = await reader.get(UserEntity, userId);
    const held = await reader.find(FunctionEntity, { id: user.functionIds, active: true }, 'name');
    const register = seesCertificates ? await Register.of(reader, [user]) : undefined;
    return held.map(({ id, name, qualificationIds }) => ({
      id,
      name,
      needsCertificates: qualificationIds.length > 0,
      assessment: register?.assess(userId, register.needs(qualificationIds), ctx.today) ?? null,
      lacking: (register?.gaps(userId, register.needs(qualificationIds), ctx.today) ?? []).map(
        ({ certificate }) => certificate,
      ),
    }));
  }
}
