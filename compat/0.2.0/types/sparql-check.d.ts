import { Plugin } from "@formwork/spec";
export declare function sparqlCheck(): Plugin;