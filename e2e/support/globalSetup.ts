import { startEditor } from './server';

export default async function globalSetup() {
  const { url, stop } = await startEditor();
  process.env.FAULTLINE_URL = url;
  return stop;
}
