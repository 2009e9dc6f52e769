import { ChangeDetectionStrategy, Component } from '@angular/core';
import { FormArray, FormControl, FormGroup } from '@angular/forms';
import type { Option } from '@remise/contracts';
import {
  configurations,
  type ConfigurationNode,
  type ConfigurationOutline,
} from '@remise/contracts/maintenance/configurations';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { KIT, Screen, formOf, dialogData } from '../../../../kit';
import type { FormOf } from '../../../../kit';
import { t } from './texts';

type Line = FormOf<ConfigurationNode>;

const lineOf = ({ templateId, name, depth, quantity }: ConfigurationNode): Line =>
  formOf({ templateId, name, depth, quantity });

/** Edits a configuration as an outline. With `isCopy`, it saves the outline as a new one. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './configuration-dialog.html',
  styles: `
    .node {
      display: flex;
      flex-wrap: wrap;
      align-items: start;
      gap: 8px;
    }
    rm-text {
      flex: 1 1 140px;
    }
    rm-number {
      width: 84px;
    }
  `,
})
export class ConfigurationDialog extends Screen {
  readonly data = dialogData<{ source?: ConfigurationOutline; isCopy?: boolean }>();
  private readonly edited = this.data.isCopy ? undefined : this.data.source;
  protected readonly t = t;
  protected readonly heading = this.edited?.name ?? t.add;
  protected readonly templates = pickers.configurationTemplates;
  protected readonly next = new FormControl<string | null>(null);
  protected readonly lines = new FormArray((this.data.source?.nodes ?? []).map(lineOf));
  protected readonly form = new FormGroup({
    ...formOf({ name: '', description: '' }, this.edited).controls,
    nodes: this.lines,
  });

  protected add({ id: templateId, name }: Option): void {
    const depth = this.lines.controls.at(-1)?.controls.depth.value ?? 0;
    this.change((lines) => lines.push(lineOf({ templateId, name, depth, quantity: 1 })));
    this.next.setValue(null);
  }

  protected shift({ controls: { depth } }: Line, by: number): void {
    this.change(() => depth.setValue(depth.value + by));
  }

  protected raise(line: Line, index: number): void {
    this.change((lines) => {
      lines.removeAt(index);
      lines.insert(index - 1, line);
    });
  }

  protected remove(index: number): void {
    this.change((lines) => lines.removeAt(index));
  }

  /** After any step, no line is left more than one level below the one above it. */
  private change(step: (lines: FormArray<Line>) => void): void {
    step(this.lines);
    let deepest = 0;
    for (const { depth } of this.lines.controls.map((line) => line.controls)) {
      depth.setValue(Math.max(0, Math.min(depth.value, deepest)));
      deepest = depth.value + 1;
    }
    this.form.markAsDirty();
  }

  readonly save = (): Promise<ConfigurationOutline> =>
    this.api.save(configurations, this.edited, this.form.getRawValue());
}
