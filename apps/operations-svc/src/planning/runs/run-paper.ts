import { formatDay, type Text } from '@remise/contracts';
import { RUN_STATUS_NAMES } from '@remise/contracts/operations/run-names';
import { type Content, type Paper } from '@remise/documents';
import { type Context } from '@remise/service';
import { type RunEntity } from './run.entity';

export function paperOfRun(ctx: Context, name: Text, run: RunEntity, content: Content): Paper {
  const trainNumbers = ctx.can('runs.details:view') ? run.trainNumbers : '';
  return {
    title: `${name[ctx.language]} ${formatDay(run.day)}`,
    subtitle: [run.title, trainNumbers, RUN_STATUS_NAMES[run.status][ctx.language]]
      .filter(Boolean)
      .join(' · '),
    content,
  };
}
