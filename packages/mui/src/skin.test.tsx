import { describeSkin } from '../../react/src/testing/skin-suite/index.ts';
import { mui } from './index.ts';
import { Host, HostDialog } from './testing/host.tsx';

describeSkin({ name: 'MUI', plugins: [mui()], wrapper: Host, dialog: HostDialog });
