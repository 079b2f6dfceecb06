import './controls.css';
import './surfaces.css';

export { Button, IconButton } from './Button';
export { Caption } from './Caption';
export { Dialog } from './Dialog';
export { closeDialog, isDialogOpen, openDialog } from './dialogs';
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
export { HelpLink } from '../manual/HelpLink';
export { useHeldText, useLossWarning } from './heldText';
export { useForm } from './useForm';
export { Section } from './Section';
export { Splitter } from './Splitter';
export { VirtualList } from './VirtualList';
export { MenuButton } from './MenuButton';
export { SvgView } from './SvgView';
