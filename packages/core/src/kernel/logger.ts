export const LOG_LEVELS = ['silent', 'error', 'warning', 'info', 'debug', 'verbose'] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];

const CONSOLE_METHODS = {
  error: 'error',
  warning: 'warn',
  info: 'info',
  debug: 'debug',
  verbose: 'debug',
} as const;

export type Logger = (level: keyof typeof CONSOLE_METHODS, ...details: unknown[]) => void;

export function createLogger(threshold: () => LogLevel): Logger {
  return (level, ...details) => {
    if (LOG_LEVELS.indexOf(level) > LOG_LEVELS.indexOf(threshold())) return;
    console[CONSOLE_METHODS[level]]('[CtrlK]', ...details);
  };
}
