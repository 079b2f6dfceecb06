// The package's public interface. Whatever is exported here is promised to every later release, and is listed
// in docs/faultline.api.md.
export { InputError } from '../model/errors';
export { check, compare, conflicts, cutSets, dcca, derive, quantify } from './public/analyses';
export { openModel, writeModel, writeSheets, writeWorkbook } from './public/files';
export { addCause, addConflict, createModel, deleteEvents, renameEvent, updateModel } from './public/models';

export type { ModelParts } from '../model/model';
export type { Model, TreeEvent } from '../model/types';
export type { DccaOptions } from './behaviour/analyseBehaviour';
export type { DccaResult } from './behaviour/result';
export type { CheckOptions } from './check/checkModel';
export type { CheckResult } from './check/result';
export type { CompareOptions } from './compare/compareModels';
export type { CompareResult } from './compare/result';
export type { Message, RunProgress } from './context';
export type { DeriveOptions } from './design/deriveDesign';
export type { DeriveResult } from './design/result';
export type { ConflictsOptions } from './measures/resolveModel';
export type { ConflictsResult } from './measures/result';
export type { CutSetsOptions, QuantifyOptions } from './numbers/goals';
export type { CutSetsResult, QuantifyResult } from './numbers/result';
export type { OpenOptions, SheetsOptions, WorkbookOptions } from './public/files';
export type { RunOptions } from './public/options';
