import { subscribe } from 'node:diagnostics_channel';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);

// Each starts a tracer that reports to `sink` alone, and calls `record({ name, route, isRoot })` for every finished span.
export const TRACERS = {
  none() {},

  async Sentry(sink, record) {
    const Sentry = await import('@sentry/node');
    const client = Sentry.init({
      dsn: `http://key@${sink.host}/1`,
      tracesSampleRate: 1,
      sendClientReports: false,
      spotlight: false,
      integrations: (all) => all.filter(({ name }) => name !== 'Context'),
    });
    client.on('spanEnd', (span) => {
      const { name, description, attributes, data } = Sentry.spanToJSON(span);
      record({
        name: name ?? description,
        route: (attributes ?? data)['http.route'],
        isRoot: Sentry.getRootSpan(span) === span,
      });
    });
  },

  OpenTelemetry(_sink, record) {
    const { NodeTracerProvider } = require('@opentelemetry/sdk-trace-node');
    const onEnd = ({ name, attributes, parentSpanContext }) =>
      record({ name, route: attributes['http.route'], isRoot: !parentSpanContext });
    // No exporter, and no resource detector.
    new NodeTracerProvider({ spanProcessors: [{ onStart() {}, onEnd }] }).register();
    require('@opentelemetry/instrumentation').registerInstrumentations({
      instrumentations: [
        new (require('@opentelemetry/instrumentation-http').HttpInstrumentation)(),
        new (require('@opentelemetry/instrumentation-express').ExpressInstrumentation)(),
        new (require('@opentelemetry/instrumentation-router').RouterInstrumentation)(),
        new (require('@opentelemetry/instrumentation-koa').KoaInstrumentation)(),
        new (require('@fastify/otel').FastifyOtelInstrumentation)({ registerOnInitialization: true }),
      ],
    });
  },

  'dd-trace'(sink, record) {
    Object.assign(process.env, {
      DD_TRACE_AGENT_URL: sink.origin,
      DD_DOGSTATSD_HOST: sink.hostname,
      DD_DOGSTATSD_PORT: sink.port,
      DD_INSTRUMENTATION_TELEMETRY_ENABLED: 'false',
      DD_REMOTE_CONFIGURATION_ENABLED: 'false',
      DD_CRASHTRACKING_ENABLED: 'false',
      DD_TRACE_STARTUP_LOGS: 'false',
    });
    require('dd-trace').init().use('dns', false).use('net', false);
    subscribe('dd-trace:span:finish', (span) => {
      const context = span.context();
      const tags = context._tags ?? context.getTags();
      record({
        name: `${context._name} ${tags['resource.name']}`,
        route: tags['http.route'],
        isRoot: !context._parentId,
      });
    });
  },
};
