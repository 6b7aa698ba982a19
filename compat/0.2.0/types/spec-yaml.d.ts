export declare function readYaml(input: string | Uint8Array, { round }?: {
  round?: boolean;
}): unknown;