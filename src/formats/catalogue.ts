/** Each kind of file that can be opened. This is apart from the readers, so that menus need not load them. */
export const FORMATS = {
  faultline: { title: 'Faultline', extensions: ['.faultline'] },
  svg: { title: 'Faultline diagram', extensions: ['.svg'] },
  openpsa: { title: 'Open-PSA', extensions: ['.xml', '.opsa'] },
  galileo: { title: 'Galileo', extensions: ['.dft'] },
  saphire: { title: 'SAPHIRE', extensions: ['.ftl'] },
  saphireData: { title: 'SAPHIRE data', extensions: ['.bei', '.bed', '.gtd'] },
  table: { title: 'Table', extensions: ['.csv', '.tsv'] },
  design: { title: 'Design', extensions: ['.interactors'] },
  behaviour: { title: 'State machine', extensions: ['.smv'] },
};

export type Format = keyof typeof FORMATS;
