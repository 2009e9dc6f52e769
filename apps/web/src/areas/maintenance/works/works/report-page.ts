import {
  ChangeDetectionStrategy,
  Component,
  computed,
  effect,
  inject,
  input,
  signal,
} from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { Router } from '@angular/router';
import { pickers } from '@remise/contracts/maintenance/pickers';
import { vehicles } from '@remise/contracts/maintenance/vehicles';
import {
  SEVERITY_NAMES,
  workPhotos,
  works,
  type Severity,
  type Work,
} from '@remise/contracts/maintenance/works';
import { KIT, Screen, load, choicesOf, formOf, none, versionOf } from '../../../../kit';
import { linkTo } from './phases';
import { t } from './texts';

/** Made for a phone in the shed: a vehicle's QR label leads here. */
@Component({
  imports: [KIT],
  changeDetection: ChangeDetectionStrategy.OnPush,
  templateUrl: './report-page.html',
  styleUrl: '../../fleet/workshop/lines.scss',
})
export class ReportPage extends Screen {
  /** The vehicle, where the address names one. */
  readonly id = input<string>();
  private readonly router = inject(Router);
  protected readonly t = t;
  protected readonly pickers = pickers;
  protected readonly link = linkTo;
  protected readonly severities = choicesOf(SEVERITY_NAMES);
  protected readonly photos = signal<readonly File[]>([]);
  protected readonly form = formOf({
    vehicleId: '',
    title: '',
    description: '',
    severity: 'medium' as Severity,
    blocking: false,
    openedOn: this.session.today,
    componentId: none<string>(),
  });

  private readonly picked = toSignal(this.form.controls.vehicleId.valueChanges, {
    initialValue: '',
  });
  private readonly mayReport = this.session.can(works.reportDefect);
  protected readonly vehicleId = computed(() => this.id() ?? this.picked());
  protected readonly vehicle = load(vehicles.get, () =>
    this.id() && this.session.can(vehicles.get) ? { id: this.vehicleId() } : undefined,
  );
  protected readonly known = load(works.listOpen, () =>
    this.mayReport && this.vehicleId()
      ? { vehicleId: this.vehicleId(), kind: 'defect' as const }
      : undefined,
  );
  /** Kept, so that trying again after a failed photo does not report the defect twice. */
  private reported?: Work;
  protected readonly incomplete = signal<{ work: Work; photo: string } | undefined>(undefined);

  constructor() {
    super();
    effect(() => {
      if (!this.mayReport)
        void this.router.navigate(['/vehicles', this.id()], { replaceUrl: true });
    });
  }

  protected add(files: File[]): void {
    this.photos.update((photos) => [...photos, ...files]);
    this.form.markAsDirty();
  }

  protected drop(photo: File): void {
    this.photos.update((photos) => photos.filter((other) => other !== photo));
  }

  protected readonly save = async (): Promise<void> => {
    const { vehicleId, ...values } = { ...this.form.getRawValue(), vehicleId: this.vehicleId() };
    const work = await (this.reported
      ? this.api.call(works.updateOpen, { ...versionOf(this.reported), ...values })
      : this.api.call(works.reportDefect, { vehicleId, ...values }));
    this.reported = work;
    for (const photo of this.photos()) {
      try {
        await this.api.upload(workPhotos.operations.add, { ownerId: work.id }, photo);
      } catch (error) {
        this.incomplete.set({ work, photo: photo.name });
        throw error;
      }
      this.drop(photo);
    }
    await this.router.navigateByUrl(linkTo(work), { replaceUrl: true });
  };
}
