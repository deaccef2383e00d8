import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { afterFirstFrame } from './controls/Tex';
import { readEmbedding } from './embed/parameters';
import { keepOffline } from './offline/register';
import { startPlayer } from './player/player';
import { Session } from './player/session';
import './public-api';
import { App } from './shell/App';
import { followAddress } from './state/address';
import { desk } from './state/desk';
import './styles.css';

async function start(): Promise<ReactNode> {
  const embedding = readEmbedding(location.hash);
  if (embedding) return (await import('./embed/start')).startEmbedded(embedding);
  addEventListener('hashchange', () => readEmbedding(location.hash) && location.reload());
  await followAddress();
  startPlayer();
  if (import.meta.env.PROD) void afterFirstFrame.then(keepOffline);
  return <App />;
}

desk.connect();
Session.warmUp();
void start().then((page) => createRoot(document.getElementById('root')!).render(page));
