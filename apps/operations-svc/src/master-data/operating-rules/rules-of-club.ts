import {
  DEFAULT_OPERATING_RULES,
  type OperatingRules,
} from '@remise/contracts/operations/operating-rules';
import { type Reader } from '@remise/service';
import { OperatingRulesEntity } from './operating-rules.entity';

export async function rulesOf(reader: Reader): Promise<OperatingRules> {
  return (await reader.findOne(OperatingRulesEntity, {})) ?? DEFAULT_OPERATING_RULES;
}
