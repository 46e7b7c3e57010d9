import {type EnvironmentProviders, makeEnvironmentProviders} from '@angular/core';

export function provideHosting(): EnvironmentProviders {
  return makeEnvironmentProviders([]);
}
