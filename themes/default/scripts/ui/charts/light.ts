/** Lights these boxes and edges, and no others. A form's outcomes are "_red", "_yellow" and "_green". */
export function lightPath(_steps: string[], _edges: { from: string; answer?: string }[]): void {}
