export {
  type GracefulShutdownOptions,
  gracefulShutdown,
  type ShutdownHandle,
  type ShutdownReport,
} from '@headgate/core/http';
