import { describeExample } from '@headgate/testkit/example-suite';

describeExample('the Fastify example', new URL('..', import.meta.url));
