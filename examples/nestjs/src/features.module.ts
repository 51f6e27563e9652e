import { createFeatures, envSource, type Features } from '@headgate/core';
import { appConfigSource } from '@headgate/vendors';
import { Global, Module } from '@nestjs/common';

/** Inject the client with `@Inject(FEATURES)`. */
export const FEATURES = Symbol('features');

function startFeatures(): Promise<Features> {
  const { APPCONFIG_AGENT_URL: baseUrl, APPCONFIG_ENVIRONMENT: environment = 'production' } = process.env;
  // On a laptop there is no agent, and FEATURE_FLAG_* variables are all there is.
  const agent = baseUrl
    ? [appConfigSource({ application: 'shop', environment, profile: 'flags', baseUrl })]
    : [];
  return createFeatures({
    sources: [...agent, envSource()],
    fallbacks: { reports: false, 'free-delivery': false, 'maintenance-mode': false },
  });
}

@Global()
@Module({ providers: [{ provide: FEATURES, useFactory: startFeatures }], exports: [FEATURES] })
export class FeaturesModule {}
