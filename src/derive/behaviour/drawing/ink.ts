export const INK = '#1a1f29';
export const FAINT = '#565f70';
export const RULE = '#dfe2e8';
export const FAULT = { line: '#875200', fill: '#fbe6b8' };
export const HAZARD = { line: '#b82a1c', fill: '#f8cdc7' };
