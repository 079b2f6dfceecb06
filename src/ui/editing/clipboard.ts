export function startClipboard(): void {}
