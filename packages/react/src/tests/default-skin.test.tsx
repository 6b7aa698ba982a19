import '@formwork/react/styles.css';
import { describeSkin } from '../testing/skin-suite/index.ts';

describeSkin({ name: 'default', plugins: [] });
