import { Injectable, signal } from '@angular/core';
import { ApiError, toHttp } from '@remise/contracts';
import type {
  Operation,
  OutputOf,
  ProblemDetails,
  RequestOf,
  UploadRequestOf,
} from '@remise/contracts';
import { changedFields, versionOf } from './changed-fields';
import { LANGUAGE } from './preferences';
import { SITE, signInAgain } from './site';
import { texts } from './texts';
import { WriteKeys } from './write-keys';

const t = texts({
  offline: {
    de: 'Remise ist gerade nicht erreichbar. Bitte prüfen Sie die Verbindung und versuchen Sie es nochmals.',
    en: 'Remise cannot be reached. Please check the connection and try again.',
    fr: 'Remise est injoignable. Veuillez vérifier la connexion et réessayer.',
  },
});

const OFFLINE: ProblemDetails = {
  type: '',
  title: '',
  status: 0,
  code: 'offline',
  detail: t.offline,
};

/** An earlier attempt with other input did arrive, although its answer did not. */
export const KEY_REUSED = 'request.key-reused';

interface Sending {
  readonly isRead?: boolean;
  readonly progress?: (share: number) => void;
  readonly key?: string;
}

function multipart(file: File): FormData {
  const form = new FormData();
  form.append('file', file);
  return form;
}

/** Someone else changed the record first. The person may choose to save over that. */
export class StaleError extends ApiError {
  constructor(
    problem: ProblemDetails,
    readonly overwrite: () => Promise<unknown>,
  ) {
    super(problem);
  }
}

/** Anything but a refusal is a fault in the app, and is thrown on. */
export function problemOf(error: unknown): ProblemDetails {
  if (error instanceof ApiError) return error.problem;
  throw error;
}

/** The typed client. It rejects only with an `ApiError`. */
@Injectable({ providedIn: 'root' })
export class Api {
  /** Counts writes. Whatever `load` has loaded follows it, so no page reloads by hand. */
  readonly writes = signal(0);
  readonly keys = new WriteKeys();
  private lastUpload: Promise<unknown> = Promise.resolve();

  async call<O extends Operation>(operation: O, input: RequestOf<O>): Promise<OutputOf<O>> {
    const { method, url, body } = toHttp(operation, changedFields(operation, input), SITE.club);
    try {
      return await this.sendOnce(method, url, body && JSON.stringify(body));
    } catch (error) {
      const problem = problemOf(error);
      if (problem.version === undefined) throw error;
      throw new StaleError(problem, () =>
        this.call(operation, { ...input, version: problem.version }),
      );
    }
  }

  /** Updates the record at the version that was shown; without a record, creates one. */
  save<Create extends Operation, Update extends Operation>(
    { create, update }: { create: Create; update: Update },
    record: { id: string; version: number } | undefined,
    values: NoInfer<RequestOf<Create> & Omit<RequestOf<Update>, 'id' | 'version'>>,
  ): Promise<OutputOf<Create> | OutputOf<Update>> {
    if (!record) return this.call(create, values);
    return this.update(update, record, values);
  }

  /** Changes the record as it was shown. Only the values that differ from it are sent. */
  update<O extends Operation>(
    operation: O,
    record: { id: string; version: number },
    values: NoInfer<Omit<RequestOf<O>, 'id' | 'version'>>,
  ): Promise<OutputOf<O>> {
    return this.call(operation, { ...values, ...versionOf(record) } as unknown as RequestOf<O>);
  }

  /** As `call`, for a `POST` that changes nothing, such as a preview: nothing is reloaded. */
  ask<O extends Operation>(operation: O, input: RequestOf<O>): Promise<OutputOf<O>> {
    const { method, url, body } = toHttp(operation, input, SITE.club);
    return this.send(method, url, body && JSON.stringify(body), { isRead: true });
  }

  /** Files go one after another. `progress` is told the share that has been sent, from 0 to 1. */
  upload<O extends Operation>(
    operation: O,
    input: UploadRequestOf<O>,
    file: File,
    progress?: (share: number) => void,
  ): Promise<OutputOf<O>> {
    const { method, url } = toHttp(operation, input, SITE.club);
    const upload = this.lastUpload.then(() =>
      this.sendOnce<OutputOf<O>>(method, url, file, progress),
    );
    this.lastUpload = upload.catch(() => undefined);
    return upload;
  }

  /** A file that the server makes, under the name that it gives. */
  async fetchFile<O extends Operation>(operation: O, input: RequestOf<O>): Promise<File> {
    const offline = (): never => {
      throw new ApiError(OFFLINE);
    };
    const headers = { 'accept-language': LANGUAGE };
    const response = await fetch(this.url(operation, input), { headers }).catch(offline);
    if (!response.ok) throw new ApiError((await response.json().catch(offline)) as ProblemDetails);
    const header = response.headers.get('content-disposition') ?? '';
    const encoded = /filename\*=UTF-8''([^;]+)/.exec(header)?.[1];
    const name = encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/.exec(header)?.[1];
    const content = await response.blob().catch(offline);
    return new File([content], name ?? 'download', { type: content.type });
  }

  /** The address of a download, for a link or a picture. */
  url<O extends Operation>(operation: O, input: RequestOf<O>): string {
    return toHttp(operation, input, SITE.club).url;
  }

  /** Gives a `POST` its key, and keeps that for a retry unless the server has answered. */
  private async sendOnce<Output>(
    method: string,
    url: string,
    body: string | File | undefined,
    progress?: (share: number) => void,
  ): Promise<Output> {
    if (method !== 'POST') {
      if (method !== 'GET') this.keys.interrupt();
      return this.send(method, url, body, { progress });
    }
    const key = this.keys.keyFor({ url, body });
    try {
      const output = await this.send<Output>(method, url, body, { progress, key });
      this.keys.answered(key);
      return output;
    } catch (error) {
      const { status, code } = problemOf(error);
      if (code === KEY_REUSED) this.keys.answered(key);
      else if (status >= 400 && status < 500) this.keys.refused(key);
      throw error;
    }
  }

  /** `fetch` cannot report an upload's progress. */
  private send<Output>(
    method: string,
    url: string,
    body: string | File | undefined,
    { isRead = method === 'GET', progress, key }: Sending,
  ): Promise<Output> {
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open(method, url);
      request.responseType = 'json';
      request.setRequestHeader('accept-language', LANGUAGE);
      if (typeof body === 'string') request.setRequestHeader('content-type', 'application/json');
      if (key) request.setRequestHeader('idempotency-key', key);
      if (progress)
        request.upload.onprogress = ({ loaded, total }): void => progress(loaded / total);
      request.onloadend = (): void => {
        if (request.status >= 200 && request.status < 300) {
          if (!isRead) this.writes.update((count) => count + 1);
          return resolve(request.response as Output);
        }
        const answer = request.response as ProblemDetails | null;
        const problem = answer?.code ? answer : OFFLINE;
        // A write stays on its page, so that what was typed is not lost.
        if (problem.code === 'access.sign-in-required' && isRead && SITE.kind === 'club')
          signInAgain();
        reject(new ApiError(problem));
      };
      request.send(body instanceof File ? multipart(body) : body);
    });
  }
}
