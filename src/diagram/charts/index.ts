export { clashChart } from './clashChart';
export { importanceChart } from './importanceChart';
export { orderChart } from './orderChart';
export type { Chart, Size } from './parts';
export { timeChart } from './timeChart';
