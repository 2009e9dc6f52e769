import { Location } from '@angular/common';
import { inject } from '@angular/core';
import { Router, type NavigationError } from '@angular/router';

/**
 * After an update of the server, an open tab asks for scripts that are gone. Loading the page anew
 * fetches the new build. The first navigation is left alone, because that would never end.
 */
export function reloadIfStale({ error, url }: NavigationError): void {
  const isMissingScript = error instanceof TypeError && /import/i.test(error.message);
  if (isMissingScript && navigator.onLine && inject(Router).navigated)
    location.assign(inject(Location).prepareExternalUrl(url));
}
