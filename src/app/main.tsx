import 'katex/dist/katex.min.css';
import { createRoot } from 'react-dom/client';
import './themes.css';
import './base.css';
import '../ui/controls.css';
import '../ui/surfaces.css';
import './app.css';
import { startAddress } from '../store/address';
import { startDecoding } from '../store/decoding';
import { App } from './App';
import { listenForFiles } from './incoming';
import { listenForKeys } from './keyboard';
import { workOffline } from './offline';
import { followTheme } from './theme';

followTheme();
void startAddress().then(() => {
  startDecoding();
  listenForKeys();
  listenForFiles();
  workOffline();
  createRoot(document.getElementById('root') as HTMLElement).render(<App />);
});
