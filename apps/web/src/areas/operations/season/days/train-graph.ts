import {
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  computed,
  inject,
  input,
  signal,
} from '@angular/core';
import { hoursOf, layOutGraph, type Point } from '@remise/contracts/operations/graph-layout';
import type { TrainGraph } from '@remise/contracts/operations/train-graph';
import { filled } from '../../../../kit';
import { t } from './texts';

/** Below this width, time runs downwards. */
const UPRIGHT_BELOW = 520;
const NAME_LENGTH = 16;

/** A time–distance graph, drawn for the width that it has. */
@Component({
  selector: 'rm-train-graph',
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './train-graph.html',
  styleUrls: ['./train-graph.scss', '../pens.scss'],
})
export class TrainGraphView {
  readonly graph = input.required<TrainGraph>();
  readonly penOf = input.required<(runId: string) => string>();

  protected readonly width = signal(900);
  protected readonly upright = computed(() => this.width() < UPRIGHT_BELOW);
  protected readonly label = computed(() => filled(t.graphOf, { name: this.graph().name }));
  protected readonly frame = computed(() => {
    const [from, to] = hoursOf(this.graph());
    return this.upright()
      ? {
          upright: true,
          left: 46,
          top: 82,
          width: this.width() - 60,
          height: Math.min(1100, Math.max(240, (to - from) * 1.1)),
        }
      : {
          left: 118,
          top: 28,
          width: this.width() - 140,
          height: Math.max(230, 30 * this.graph().places.length),
        };
  });
  protected readonly layout = computed(() => layOutGraph(this.graph(), this.frame()));

  constructor() {
    const observer = new ResizeObserver(([entry]) =>
      requestAnimationFrame(() => this.width.set(Math.round(entry?.contentRect.width || 900))),
    );
    observer.observe(inject<ElementRef<HTMLElement>>(ElementRef).nativeElement);
    inject(DestroyRef).onDestroy(() => observer.disconnect());
  }

  protected pathOf(points: readonly Point[]): string {
    return points.map(({ x, y }) => `${x.toFixed(1)},${y.toFixed(1)}`).join(' ');
  }

  protected shortened(name: string): string {
    const length = this.upright() ? NAME_LENGTH - 4 : NAME_LENGTH;
    return name.length > length ? `${name.slice(0, length - 1)}…` : name;
  }
}
