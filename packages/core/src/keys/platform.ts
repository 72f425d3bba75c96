export function isAppleDevice(): boolean {
  if (typeof navigator === 'undefined') return false;
  const { userAgentData } = navigator as { userAgentData?: { platform: string } };
  const names = `${userAgentData?.platform} ${navigator.platform} ${navigator.userAgent}`;
  return /Mac|macOS|iPhone|iPad/.test(names);
}
