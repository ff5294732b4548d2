import { hydrateRoot } from 'react-dom/client';
import { resumeBroker } from './broker.js';
import { ReactNotes } from './ReactNotes.js';

hydrateRoot(document.getElementById('app')!, <ReactNotes broker={resumeBroker()} />);
