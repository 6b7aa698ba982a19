import { Plugin } from "@formwork/react";
export declare const mui: () => Plugin;