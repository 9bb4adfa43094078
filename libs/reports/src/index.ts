export * from './catalogue';
export { columnKind, type Column } from './columns';
export * from './formats';
export { parameterKind, type Parameter } from './parameters';
export { reportPeriod, type Report, type Row } from './report';
export * from './running';
export { streamed } from './rows';
