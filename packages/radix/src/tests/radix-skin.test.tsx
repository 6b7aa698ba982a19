import '@formwork/radix/styles.css';
import { describeSkin, STYLE_NONCE } from '../../../react/src/testing/skin-suite/index.ts';
import { radix } from '../index.ts';
import { RadixDialog } from '../testing/radix-dialog.tsx';

describeSkin({ name: 'Radix', plugins: [radix({ nonce: STYLE_NONCE })], dialog: RadixDialog });
