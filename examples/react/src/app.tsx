import { OFREPWebProvider } from '@openfeature/ofrep-web-provider';
import { OpenFeature, OpenFeatureProvider, useFlag } from '@openfeature/react-sdk';
import { type ReactElement, Suspense } from 'react';
import { createRoot } from 'react-dom/client';

// The server knows who is asking, so the page sends no context, and keeps no copy for the next user of this browser.
OpenFeature.setProvider(new OFREPWebProvider({ baseUrl: `${location.origin}/flags`, cacheMode: 'disabled' }));

function Shop(): ReactElement {
  const { value: hasBanner } = useFlag('new-banner', false);
  const { value: buttonText } = useFlag('button-text', 'Join');
  return (
    <main>
      <h1>The shop</h1>
      {hasBanner && <aside>Free delivery this week</aside>}
      <button type="button">{buttonText}</button>
    </main>
  );
}

createRoot(document.getElementById('root') as HTMLElement).render(
  <OpenFeatureProvider suspendUntilReady>
    <Suspense fallback={<p role="status">Loading…</p>}>
      <Shop />
    </Suspense>
  </OpenFeatureProvider>,
);
