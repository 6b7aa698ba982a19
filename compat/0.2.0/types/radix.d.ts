import { Plugin } from "@formwork/react";
export interface RadixOptions {
  nonce?: string;
}
export declare function radix({ nonce }?: RadixOptions): Plugin;