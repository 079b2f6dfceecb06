export { readFaultline } from './faultline/read';
export { contentHash, writeFaultline } from './faultline/write';
export { checkFileSize } from './limits';
export { readFiles } from './read';
export { modelMetadata } from './svg';
export { decodeText } from './text';
export type { Notice, Reading, SourceFile } from './types';
export { writeModel } from './write';
export { escapeXml } from './xml/escape';
