import { Controller } from '@nestjs/common';
import { type InputOf, type Page } from '@remise/contracts';
import { loanProblems } from '@remise/contracts/maintenance/loan-problems';
import { LOAN_DIRECTION_NAMES, loans, type Loan } from '@remise/contracts/maintenance/loans';
import type { LogKind } from '@remise/contracts/maintenance/logbook';
import type { OfVehicle } from '@remise/contracts/maintenance/of-vehicle';
import { Context, Handles, Store, type Transaction } from '@remise/service';
import {
  correctEntry,
  deactivateEntry,
  restoreEntry,
  type Wording,
} from '../corrections/corrections';
import { checkPeriod } from '../days/days.rules';
import { log } from '../logbook/log';
import { rowOfVehicle } from '../vehicles/of-vehicle';
import { VehicleEntity } from '../vehicles/vehicle.entity';
import { LoanEntity } from './loan.entity';
import { formatPeriod, overlap, type Period } from './loans.rules';

/** A constraint guards this too; the check is here to name the other loan. */
async function checkFree(
  tx: Transaction,
  loan: Period & { vehicleId: string; id?: string },
): Promise<void> {
  checkPeriod(loan.startsOn, loan.endsOn, 'endsOn');
  const others = await tx.find(LoanEntity, { vehicleId: loan.vehicleId, active: true });
  const other = others.find((candidate) => candidate.id !== loan.id && overlap(candidate, loan));
  if (!other) return;
  const field = other.startsOn <= loan.startsOn ? 'startsOn' : 'endsOn';
  throw loanProblems.overlaps({ partner: other.partner, period: formatPeriod(other) }).at(field);
}

async function logged(
  tx: Transaction,
  loan: LoanEntity,
  change?: LogKind,
  remark?: string,
): Promise<Loan> {
  await log(tx, {
    vehicleId: loan.vehicleId,
    kind: change ?? (loan.direction === 'out' ? 'lent-out' : 'borrowed'),
    day: change ? tx.ctx.today : loan.startsOn,
    subject: `${loan.partner}, ${formatPeriod(loan)}`,
    remark,
  });
  return loan;
}

const wordingOf = ({ club }: Context, loan: LoanEntity): Wording => ({
  kind: LOAN_DIRECTION_NAMES[loan.direction][club.language],
  partner: loan.partner,
  period: formatPeriod(loan),
  remark: loan.remark,
});

@Controller()
export class LoansController {
  constructor(private readonly store: Store) {}

  @Handles(loans.list)
  async list(ctx: Context, query: InputOf<typeof loans.list>): Promise<Page<Loan>> {
    const reader = this.store.read(ctx);
    const { id } = await reader.get(VehicleEntity, query.vehicleId);
    return reader.list(LoanEntity, query, {
      search: ['partner', 'remark'],
      where: { vehicleId: id },
    });
  }

  @Handles(loans.create)
  create(ctx: Context, input: InputOf<typeof loans.create>): Promise<Loan> {
    return this.store.write(ctx, async (tx) => {
      await tx.load(VehicleEntity, { id: input.vehicleId });
      await checkFree(tx, { endsOn: null, ...input });
      return logged(tx, await tx.insert(LoanEntity, input));
    });
  }

  @Handles(loans.update)
  update(ctx: Context, input: InputOf<typeof loans.update>): Promise<Loan> {
    return this.store.write(ctx, async (tx) => {
      await rowOfVehicle(tx, LoanEntity, input);
      await checkFree(tx, { ...(await tx.load(LoanEntity, input)), ...input });
      const loan = await correctEntry(tx, LoanEntity, input, (one) => wordingOf(ctx, one));
      return logged(tx, loan, 'loan-changed', input.reason);
    });
  }

  @Handles(loans.deactivate)
  deactivate(ctx: Context, input: InputOf<typeof loans.deactivate>): Promise<Loan> {
    return this.store.write(ctx, async (tx) => {
      const { active } = await rowOfVehicle(tx, LoanEntity, input);
      const loan = await deactivateEntry(tx, LoanEntity, input);
      return active ? logged(tx, loan, 'loan-cancelled', input.reason) : loan;
    });
  }

  @Handles(loans.restore)
  restore(ctx: Context, input: OfVehicle): Promise<Loan> {
    return this.store.write(ctx, async (tx) => {
      const before = await rowOfVehicle(tx, LoanEntity, input);
      await checkFree(tx, before);
      const loan = await restoreEntry(tx, LoanEntity, input.id);
      return before.active ? loan : logged(tx, loan);
    });
  }
}
