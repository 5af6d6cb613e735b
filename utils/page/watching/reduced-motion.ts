export const reducedMotion = (): MediaQueryList => matchMedia('(prefers-reduced-motion: reduce)');
