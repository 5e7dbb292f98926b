/** Keys that say the same of a field whichever library reads them, the usual one first. */
export const annotationKeys = {
  example: ['example'],
  default: ['default'],
  description: ['description', 'desc', 'env-description', 'jsonschema_description', 'doc', 'help'],
} as const;

/** The key whose options may say the same: `example=1,default=2`. */
export const annotationListKey = 'jsonschema';
