import { Plugin } from "@formwork/react";
export declare const radix: () => Plugin;