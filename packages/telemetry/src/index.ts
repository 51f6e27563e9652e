export type { DecisionRecord, OutcomeRecord, TelemetryRecord } from './record.ts';
export { type Recorder, type RecordOptions, recordEvaluations } from './record-evaluations.ts';
export type { Sink, SinkStatus } from './sink-queue.ts';
export { type FileSinkOptions, fileSink } from './sinks/file.ts';
export { type MemorySink, memorySink } from './sinks/memory.ts';
export { type ObjectStoreSinkOptions, objectStoreSink, type Upload } from './sinks/object-store.ts';
export { type OpenTelemetrySinkOptions, openTelemetrySink } from './sinks/open-telemetry.ts';
export { stdoutSink } from './sinks/stdout.ts';
