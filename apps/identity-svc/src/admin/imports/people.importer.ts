import { SUPERADMIN, defaultRoles, type Role } from '@remise/authz';
import { users } from '@remise/contracts/identity/users';
import {
  formRules,
  importerController,
  namesAgree,
  requireRemovable,
  required,
  type Importer,
} from '@remise/imports';
import type { Reader, Values } from '@remise/service';
import { folded } from '@remise/tables';
import { nameOf } from '../../clubs/names/user-names';
import { AccountEntity } from '../../sign-in/auth/account.entity';
import { renameAccount } from '../../members/users/details';
import { checkPlausible } from '../../members/users/details.rules';
import {
  afterNewRoles,
  knownRoles,
  requireGrantable,
  requireKnown,
} from '../../members/users/user-guards';
import { UserEntity } from '../../members/users/user.entity';

const validated = formRules(users.create.input);

/** `rolesOf` for many users at once. */
async function rolesLookUp(reader: Reader): Promise<(user: UserEntity) => Role[]> {
  const superadmins = await reader.find(AccountEntity, { superadmin: true });
  return ({ accountId, roles }) =>
    superadmins.some(({ id }) => id === accountId) ? [SUPERADMIN, ...roles] : roles;
}

type Person = Values<UserEntity>;

const bothHave = (field: 'bornOn' | 'email', a: Person, b: Person): boolean =>
  !!a[field] && a[field] === b[field];

/** A last name changes with a marriage; the birthday or the address then shows who it is. */
function contradictions(known: Person, row: Person): string[] {
  const isVouchedFor =
    !!row.firstName && (bothHave('bornOn', known, row) || bothHave('email', known, row));
  return [
    !namesAgree(known.firstName, row.firstName) && 'firstName',
    !namesAgree(known.lastName, row.lastName) && !isVouchedFor && 'lastName',
    known.bornOn && row.bornOn && known.bornOn !== row.bornOn && 'bornOn',
  ].filter((field) => typeof field === 'string' && field !== '') as string[];
}

/** Accounts, passwords and invitations are no part of it. Couples share an address, so that is no key. */
const peopleImporter: Importer<UserEntity> = {
  kind: 'people',
  entity: UserEntity,
  lock: (tx) => tx.lock('users'),
  unique: ['memberNumber'],
  likeness: ({ firstName, lastName }) => [firstName, lastName].map((name) => folded(name ?? '')),
  apart: ['bornOn'],
  contradictions,
  surelyBy: ['bornOn', 'email'],
  isNamedOnce: true,
  nameOf,

  async rules(reader) {
    const { ctx } = reader;
    const { today } = ctx;
    const [rolesOf, known] = [await rolesLookUp(reader), await knownRoles(reader)];
    const checkRoles = (roles: Role[]): Role[] => {
      requireGrantable(ctx, roles);
      requireKnown(known, roles);
      return roles;
    };
    return {
      records: await reader.find(UserEntity, {}),
      read({ street, houseNumber, ...row }) {
        const user = validated({
          ...row,
          street: [street, houseNumber].filter(Boolean).join(' ') || undefined,
        });
        return { ...user, roles: user.roles && [...new Set(user.roles)].sort((a, b) => a - b) };
      },
      checkNew(user) {
        ctx.require(users.create.permission);
        checkPlausible({}, user, today);
        return {
          ...user,
          firstName: required(user.firstName, 'firstName'),
          lastName: required(user.lastName, 'lastName'),
          roles: checkRoles(user.roles ?? defaultRoles(ctx.actor)),
        };
      },
      checkChange(before, { roles, ...details }) {
        if (Object.keys(details).length > 0) ctx.require(users.updateDetails.permission);
        if (roles) ctx.require(users.setRoles.permission);
        requireGrantable(ctx, rolesOf(before));
        checkRoles(roles ?? []);
        checkPlausible(before, details, today);
      },
      async update(tx, edits) {
        const changed = await tx.updateMany(UserEntity, edits);
        for (const [index, { before, values }] of edits.entries()) {
          const user = changed[index] as UserEntity;
          await renameAccount(tx, before, user);
          if (values.roles) await afterNewRoles(tx, before, user);
        }
      },
    };
  },

  checkRemoval(ctx, user) {
    requireGrantable(ctx, user.roles);
    requireRemovable(ctx, 'users:delete', user);
  },
};

export const ImporterController = importerController('identity', [peopleImporter], {
  people: ['certificate.user_id', 'club_group.member_ids', 'id_document.user_id'],
});
