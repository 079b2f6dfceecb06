import './controls.css';
import './surfaces.css';

export { Button, IconButton } from './Button';
export { closeDialog, Dialog, openDialog } from './Dialog';
export { download, fileNameFor } from './download';
export { EventCaption, EventIcon } from './EventIcon';
export { EventPicker } from './EventPicker';
export { Banner, EmptyState, Progress, Tag, ToneIcon, Warnings, type Tone } from './feedback';
export {
  Checkbox,
  CommitField,
  Field,
  NumberField,
  Segmented,
  SelectField,
  TextField,
  type Choice,
} from './fields';
export { Section } from './Section';
export { Splitter } from './Splitter';
export { VirtualList } from './VirtualList';
export { MenuButton } from './MenuButton';
export { SvgView } from './SvgView';
