export type Slot = never;
