import { createRoot } from 'react-dom/client';
import { startPlayer } from './player/player';
import { Session } from './player/session';
import './public-api';
import { App } from './shell/App';
import { followAddress } from './state/address';
import { desk } from './state/desk';
import './styles.css';

desk.connect();
Session.warmUp();
void followAddress().then(() => {
  startPlayer();
  createRoot(document.getElementById('root')!).render(<App />);
});
