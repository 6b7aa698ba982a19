import { Plugin } from "@formwork/react";
export declare function sparql(): Plugin;