import 'KIT/react/styles.css';
import { createRoot } from 'react-dom/client';
import { app } from './app.js';

createRoot(document.getElementById('root')).render(app);
