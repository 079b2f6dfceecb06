export function startCheck(): void {}
