import { Injectable } from '@angular/core';

/** The uploads inside a form, which it waits for before it saves. */
@Injectable()
export class FormUploads {
  private readonly running = new Set<Promise<boolean>>();

  /** `upload` resolves with whether its file arrived. */
  add(upload: Promise<boolean>): void {
    this.running.add(upload);
    void upload.then(() => this.running.delete(upload));
  }

  get isRunning(): boolean {
    return this.running.size > 0;
  }

  /** Whether every file that is still on its way arrives. */
  async allArrive(): Promise<boolean> {
    return (await Promise.all(this.running)).every(Boolean);
  }
}
