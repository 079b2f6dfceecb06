export { readLink as read, writeLink as write } from '../../formats/link/link';
