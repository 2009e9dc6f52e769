import { type Subjects } from '../../fleet/components/tree';
import { PlanEntity } from './plan.entity';

export type Subject = Pick<PlanEntity, 'vehicleId' | 'componentId'>;

export const subjectIdOf = ({ vehicleId, componentId }: Subject): string =>
  (componentId ?? vehicleId) as string;

export function subjectsOf(plans: readonly Subject[]): Subjects {
  return {
    vehicleIds: [...new Set(plans.flatMap(({ vehicleId }) => vehicleId ?? []))],
    componentIds: [...new Set(plans.flatMap(({ componentId }) => componentId ?? []))],
  };
}
