import { describeExample } from '@headgate/testkit/example-suite';

describeExample('the Express example', new URL('..', import.meta.url));
