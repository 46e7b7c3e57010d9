import {type EnvironmentProviders, makeEnvironmentProviders} from '@angular/core';
import {provideClientHydration, withNoHttpTransferCache} from '@angular/platform-browser';

export function provideHosting(): EnvironmentProviders {
  return makeEnvironmentProviders([provideClientHydration(withNoHttpTransferCache())]);
}
